/** What the server says of invites and phones. See docs/developers/api.md. */

import type { Role } from "../../state/events.ts";

export interface Grant {
  unit: string;
  team: string | null;
  role: Role;
}

export interface Invite extends Grant {
  id: string;
  expires: string;
  made_by: string | null;
  phones: number;
  may_withdraw: boolean;
  /** Its poster was made in this browser. */
  may_open: boolean;
}

export interface MadeInvite {
  invite: Grant & { id: string; expires: string };
  code: string;
  url: string;
  qr: string;
}

export interface Phone extends Grant {
  id: string;
  phone: string;
  name: string;
  invite: string | null;
  enrolled: string;
  last_seen: string | null;
  may_rename: boolean;
  may_move: boolean;
}

export const CHECKS = ["installed", "offline_ready", "current", "push"] as const;
export type Check = (typeof CHECKS)[number];

/** Dates are days in the plan's time zone, such as 2025-12-16. */
export interface Due {
  years: number | null;
  last: string | null;
  due: string | null;
  overdue: boolean | null;
}

export interface PhoneState extends Record<Check, boolean | null> {
  phone: string;
  name: string;
  team: string | null;
  last_seen: string | null;
}

export interface UnitState extends Record<Check, number> {
  unit: string;
  devices: number;
  /** Phones that pass every check. An answer kept from an older server lacks it. */
  ready?: number;
  unreported: number;
  last_seen: string | null;
  checklists: Due;
  /** Only for a unit that the caller manages. */
  phones?: PhoneState[];
}

export interface Readiness {
  units: UnitState[];
  review: Due;
  exercise: Due;
}
