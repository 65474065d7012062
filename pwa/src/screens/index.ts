/** Every screen. All but the checklist and enrolment are fetched when they are first opened. */

import { JoinScreen } from "./join/JoinScreen.tsx";
import { ListScreen } from "./list/ListScreen.tsx";
import type { Route, Routes, ScreenName } from "./screen.ts";

export const ROUTES: Routes = {
  list: { screen: ListScreen },
  count: { load: () => import("./count/CountScreen.tsx"), menu: "incident" },
  board: { load: () => import("./board/BoardScreen.tsx"), role: "chief", wide: true },
  teams: { load: () => import("./teams/TeamsScreen.tsx"), role: "chief", wide: true },
  field: { load: () => import("./field/FieldScreen.tsx"), menu: "incident" },
  reference: { load: () => import("./reference/ReferenceScreen.tsx"), menu: "incident" },
  command: { load: () => import("./command/CommandScreen.tsx"), role: "command", menu: "incident" },
  casualties: {
    load: () => import("./casualties/CasualtiesScreen.tsx"),
    role: "chief",
    menu: "incident",
    wide: true,
  },
  answers: {
    load: () => import("./callout/AnswersScreen.tsx"),
    role: "chief",
    menu: "incident",
    wide: true,
  },
  resources: { load: () => import("./scene/ResourcesScreen.tsx"), menu: "incident", wide: true },
  log: { load: () => import("./scene/LogScreen.tsx"), menu: "incident" },
  paper: { load: () => import("./paper/PaperScreen.tsx"), menu: "incident", wide: true },
  handover: { load: () => import("./handover/HandoverScreen.tsx"), menu: "incident" },
  incidents: { load: () => import("./board/IncidentsScreen.tsx"), role: "chief", menu: "prepare" },
  editor: {
    load: () => import("./editor/EditorScreen.tsx"),
    role: "chief",
    menu: "prepare",
    wide: true,
  },
  printout: { load: () => import("./editor/printout/PrintoutScreen.tsx"), menu: "prepare" },
  people: {
    load: () => import("./people/PeopleScreen.tsx"),
    role: "chief",
    menu: "prepare",
    wide: true,
  },
  readiness: {
    load: () => import("./people/ReadinessScreen.tsx"),
    role: "chief",
    menu: "prepare",
    wide: true,
  },
  guide: { load: () => import("./guide/GuideScreen.tsx"), menu: "phone" },
  notifications: { load: () => import("./callout/NotificationsScreen.tsx"), menu: "phone" },
  level: { load: () => import("./list/LevelScreen.tsx"), menu: "incident" },
  take: { load: () => import("./list/TakeScreen.tsx"), menu: "incident" },
  queue: { load: () => import("./more/QueueScreen.tsx"), menu: "phone" },
  rescue: { load: () => import("./rescue/RescueScreen.tsx"), menu: "phone" },
  join: { screen: JoinScreen, menu: "phone" },
  more: { load: () => import("./more/MoreScreen.tsx") },
};

export function findRoute(name: string | undefined, home: ScreenName): [ScreenName, Route] {
  const known = name && Object.hasOwn(ROUTES, name) ? (name as ScreenName) : home;
  return [known, ROUTES[known]];
}
