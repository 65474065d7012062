/** `#/field` for requests, `#/field/report` and `#/field/rollcall`. */

import { href } from "../../app/router.ts";
import { NoSituation } from "../list/NoSituation.tsx";
import type { ScreenProps } from "../screen.ts";
import { ReportPage } from "./reports/ReportPage.tsx";
import { RequestsPage } from "./requests/RequestsPage.tsx";
import { RollCallPage } from "./rollcall/RollCallPage.tsx";
import { findScene, useFieldNews } from "./shared.ts";
import { field } from "./texts.ts";

const PAGES = [
  ["requests", RequestsPage],
  ["report", ReportPage],
  ["rollcall", RollCallPage],
] as const;

export default function FieldScreen({ session, args }: ScreenProps) {
  useFieldNews();
  if (!session.situation) return <NoSituation session={session} />;
  const [shown, Page] = PAGES.find(([name]) => name === args[0]) ?? PAGES[0];
  return (
    <>
      <div class="choices field-pages">
        {PAGES.map(([name]) => (
          <a
            key={name}
            class="button"
            href={href("field", name)}
            aria-current={name === shown ? "page" : undefined}
          >
            {field[name]}
          </a>
        ))}
      </div>
      <Page scene={findScene(session)} />
    </>
  );
}
