/** How phones, teams and units are named and ordered on these screens. */

import { may, type Session } from "../../app/session.ts";
import { nameTeam } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { atLeast } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import { compareNames } from "../../state/sorting.ts";
import { findCurrentPlan } from "../editor/api.ts";
import type { Grant } from "./api.ts";

/** In order, each with a `label`: its name, and the start of its id if another has that name. */
export function labelPhones<Phone extends { phone: string; name: string }>(phones: Phone[]) {
  const uses = new Map<string, number>();
  const key = ({ name }: Phone) => name.normalize().toLowerCase();
  for (const phone of phones) uses.set(key(phone), (uses.get(key(phone)) ?? 0) + 1);
  return phones
    .map((phone) => ({
      ...phone,
      label: uses.get(key(phone)) === 1 ? phone.name : `${phone.name} #${phone.phone.slice(0, 4)}`,
    }))
    .sort((a, b) => compareNames(a.label, b.label));
}

/** By unit and team, and then the higher role first. */
export function orderGrants(plan: Plan) {
  return (a: Grant, b: Grant) =>
    compareNames(nameTeam(plan, a), nameTeam(plan, b)) ||
    Number(atLeast(b.role, a.role)) - Number(atLeast(a.role, b.role));
}

/** The units that this phone may invite to. */
export function listOwnUnits(session: Session) {
  return findCurrentPlan(session)
    .checklists.filter(({ kind }) => kind === "unit")
    .filter(({ id }) => may(session, "admin") || id === session.device.unit)
    .sort((a, b) => compareNames(say(a.name), say(b.name)));
}

/** The plan's teams of a unit, and those that its phones and invites name. */
export function listTeams(unit: { id: string; teams?: string[] } | undefined, known: Grant[]) {
  const inUse = known.flatMap((grant) => (grant.unit === unit?.id && grant.team) || []);
  return [...new Set([...(unit?.teams ?? []), ...inUse])].sort(compareNames);
}
