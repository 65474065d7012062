/** What a screen is, and what it is given. */

import type { ComponentType } from "preact";
import type { Session } from "../app/session.ts";
import type { screenNames } from "../i18n/screens.ts";
import type { Role } from "../state/events.ts";

export interface ScreenProps {
  session: Session;
  /** The rest of the address: `#/list/sss` gives ["sss"]. */
  args: string[];
}

export type ScreenName = keyof typeof screenNames;
export type Routes = Record<ScreenName, Route>;

/** A screen that lists the others is handed the routes, since they import it. */
export type Screen = ComponentType<ScreenProps & { routes: Routes }>;

export type Route = ({ screen: Screen } | { load(): Promise<{ default: Screen }> }) & {
  role?: Role;
  /** The group in which "More" lists it. */
  menu?: "incident" | "prepare" | "phone";
  /** It uses the whole width of a desktop. */
  wide?: boolean;
};
