/** What the board says of teams and their duties. */

import type { Role } from "../../../state/events.ts";
import type { Board, MarkedItem, TeamRow } from "../model.ts";

/** The counts of phones are missing when the incident is over, and in an old kept answer. */
export interface Team extends TeamRow {
  /** It has a phone, or had one during an incident that is over. */
  enrolled?: boolean;
  phones?: number;
  heard?: number;
  /** It has phones below chief, and none of them is heard. */
  field_silent?: boolean;
  field_sync?: string | null;
}

export interface Duty {
  checklist: string;
  team: string | null;
  item: string;
}

/** A skip, or a mark with a note. */
export interface Note extends Duty {
  id: string;
  state: "done" | "skipped";
  note: string | null;
  name: string;
  time: string;
  /** It gives the duty's present state. */
  current: boolean;
  /** It skips a duty that holds only if applicable. */
  routine: boolean;
}

export interface Overdue extends Duty {
  due: string;
}

export interface Standing extends Pick<Board, "roles" | "areas"> {
  units: Team[];
  notes: Note[];
  overdue: Overdue[];
}

/** One team's copy of a list. */
export interface Copy {
  team: string | null;
  items: MarkedItem[];
  /** Marked, but not on this level's list. */
  earlier: MarkedItem[];
}

export interface PhoneContact {
  /** Only for those who manage the unit. */
  name: string | null;
  team: string | null;
  role: Role;
  last_sync: string | null;
  heard: boolean;
}
