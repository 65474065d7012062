/** Which list is shown, how far it has come and its talk group. It stays in view. */

import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { listWords } from "../../i18n/checklist.ts";
import { say } from "../../i18n/language.ts";
import type { Duty } from "../../state/duties.ts";
import { type Checklist, listTalkGroups } from "../../state/plan.ts";
import { list } from "./texts.ts";

export interface Listed {
  checklist: Checklist;
  duties: Duty[];
}

export function ListBar(props: { session: Session; lists: Listed[]; shown: Listed }) {
  const { session, lists, shown } = props;
  const { plan, device, situation } = session;
  const alone = lists.length === 1;
  const groups = listTalkGroups(plan, shown.checklist, situation?.stage ?? "");
  const group = groups.flatMap(({ use, condition }) => (condition ? [] : use)).join(" · ");
  return (
    <nav class="list-bar" aria-label={list.lists}>
      {lists.map(({ checklist: { id, name, kind }, duties }) => {
        const count = (state: string) =>
          duties.filter(({ marks }) => marks.at(-1)?.data.state === state).length;
        const [done, skipped, total] = [count("done"), count("skipped"), duties.length];
        const unit = alone ? [device.team, say(name)].filter(Boolean).join(" · ") : list.myUnit;
        const title = kind === "unit" ? unit : say(name);
        const progress = [
          total > 0 && (alone ? list.progress(done, total) : `${done}/${total}`),
          skipped > 0 && list.skippedCount(skipped),
        ].filter(Boolean);
        return id === shown.checklist.id ? (
          <div key={id} aria-current="page">
            <h1>{title}</h1>
            <p>
              <span class="checklist-progress">{progress.join(", ")}</span>
              {group && total > 0 && " · "}
              {group && alone && `${listWords.talkGroup} `}
              <b>{group}</b>
            </p>
          </div>
        ) : (
          <a key={id} href={href("list", id)}>
            <b>{title}</b> {progress[0]}
          </a>
        );
      })}
    </nav>
  );
}
