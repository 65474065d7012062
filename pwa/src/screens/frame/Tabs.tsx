import "./Tabs.css";
import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { type TabName, tabNames } from "../../i18n/tabs.ts";
import type { Routes, ScreenName } from "../screen.ts";
import { frame } from "./texts.ts";

const ICONS: Record<string, string> = {
  list: "m3 6 2 2 3-4M3 16l2 2 3-4M12 7h9M12 17h9",
  count: "M6 4v16M10 4v16M14 4v16M18 4v16M3 17 21 7",
  board: "M5 20v-8M12 20V4M19 20V9",
  teams: "M4 4h16v16H4zM4 10h16M10 4v16",
  reference: "M12 6C10 4 6 4 3 5v14c3-1 7-1 9 1 2-2 6-2 9-1V5c-3-1-7-1-9 1v14",
  more: "M4 6h16M4 12h16M4 18h16",
};

/** What the side bar of a wide screen adds to the tabs. */
const BESIDE: TabName[] = ["command", "casualties", "log", "resources", "incidents", "people"];

/** Four fit under a thumb at 320 px. The app opens on the first. */
export function listTabs(session: Session): [TabName, ...TabName[]] {
  if (may(session, "command")) return ["board", "teams", "list", "more"];
  if (may(session, "chief")) return ["teams", "board", "list", "more"];
  return ["list", "count", "reference", "more"];
}

export function Tabs(props: { session: Session; current: ScreenName; routes: Routes }) {
  const { session, current, routes } = props;
  const beside = BESIDE.filter((name) => may(session, routes[name].role ?? "member"));
  const names = listTabs(session);
  names.splice(-1, 0, ...beside);
  return (
    <nav class="tabs" aria-label={frame.tabs}>
      {names.map((name) => (
        <a key={name} href={href(name)} aria-current={name === current ? "page" : undefined}>
          {ICONS[name] && (
            <svg viewBox="0 0 24 24" aria-hidden="true">
              <path d={ICONS[name]} />
            </svg>
          )}
          {tabNames[name]}
        </a>
      ))}
    </nav>
  );
}
