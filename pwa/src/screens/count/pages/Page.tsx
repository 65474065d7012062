import type { ComponentChildren } from "preact";
import { href } from "../../../app/router.ts";
import { common } from "../../../i18n/common.ts";
import { namePost } from "../../../state/plan.ts";
import type { Desk } from "../station.ts";

interface Props {
  desk: Desk;
  title: string;
  /** The main action, beside the way back to counting. */
  action?: ComponentChildren;
  children: ComponentChildren;
}

export function Page({ desk: { session, station }, title, action, children }: Props) {
  return (
    <>
      <h1>
        {namePost(session.plan, station.post)} · {title}
      </h1>
      {children}
      <div class="thumb row count-foot">
        <a class={action ? "button" : "button primary"} href={href("count")}>
          {common.back}
        </a>
        {action}
      </div>
    </>
  );
}
