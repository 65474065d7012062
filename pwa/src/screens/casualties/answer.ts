/** What `GET /incidents/ID/casualties` answers. See docs/developers/api.md. */

import { COLOURS, type Colour } from "../../state/count/tags.ts";

export type Colours = Record<Colour, number>;

export function sum(colours: Colours): number {
  return COLOURS.reduce((total, colour) => total + colours[colour], 0);
}

export type CountData = {
  tag: string;
  colour: Colour;
  post: string;
  direction: "in" | "out";
  destination?: string | null;
  vehicle?: string | null;
  note?: string | null;
  remains?: boolean | null;
  bystander?: boolean | null;
  colour_copied?: boolean | null;
  paper?: { counter?: string } | null;
};

export interface Count {
  id: string;
  time: string;
  by: string;
  /** Who first recorded it, if `by` only corrected it. */
  counter?: string;
  data: CountData;
}

export interface TrailCount extends Count {
  unit: string;
  team: string | null;
  received?: string;
  unsent?: boolean;
  retracted: { time: string; by: string } | null;
  corrects: Count | null;
  corrected_to: string | null;
}

export interface Flag {
  kind:
    | "revived"
    | "not_black"
    | "milder"
    | "surplus"
    | "headcount"
    | "maybe_bystander"
    | "possible_misread"
    | "possible_typo"
    | "two_places"
    | "overdue"
    | "odd_tag";
  tag: string | null;
  key: string;
  counts: Count[];
  /** A possible typo's or misread's other tag, and the counts to replace for each of the two. */
  other?: string;
  left?: Count[];
  arrived?: Count[];
  accounted?: number;
  on_board?: number;
  /** An overdue person’s colour, and the post that they set out for. */
  colour?: Colour;
  towards?: string | null;
  /** A head count’s. */
  post?: string;
  logged?: number;
  headcount?: Headcount;
}

export interface Dismissal {
  id: string;
  time: string;
  by: string;
  flag: string;
  kind: Flag["kind"] | null;
  tag: string | null;
  note: string;
}

export interface Stop {
  kind: "post" | "plan" | "towards" | "text" | "unknown";
  id: string;
}

export interface Figures extends Colours {
  post: string;
  time: string;
  by: string;
  total: number;
}

export type Headcount = Figures & { logged: Colours; difference: Colours };

export interface Post {
  post: string;
  phones: { name: string; last_sync: string | null; stale: boolean }[];
  stale: boolean;
  untagged: number;
  remains: number;
  /** Untagged lines on paper that are left out, since a phone counted them too. */
  twins?: number;
  headcount: Headcount | null;
}

export interface Destination extends Stop {
  sent: Colours;
  untagged: Colours;
  capacity: Partial<Record<Colour | "total", number>> | null;
  over: string[];
}

export interface Link {
  from: Stop;
  to: Stop;
  people: Colours;
}

export interface Person {
  tag: string;
  colour: Colour;
  place: string;
  destination: Stop | null;
  bystander: boolean;
  /** Of the latest count: its time, its post, and the post that it named as the destination. */
  time: string;
  post?: string;
  towards?: string | null;
}

export type Point = Colours & { time: string; accounted: number; evacuated: number };

export interface Summary {
  accounted: number;
  unaccounted: number | null;
  bystanders: number;
  untagged: number;
  remains: number;
  by_colour: Colours;
  by_place: Record<string, Colours>;
  estimate?: Figures | null;
}

/** The part of the answer that a phone can work out for itself. */
export interface Census {
  casualties: Summary;
  people: Person[];
  posts: Pick<Post, "post" | "untagged" | "remains">[];
}

export interface CasualtiesAnswer extends Census {
  incident: { id: string; exercise: boolean; closed: string | null; on_board: number | null };
  casualties: Summary & { flags: Flag[] };
  dismissed: Dismissal[];
  posts: Post[];
  destinations: Destination[];
  links: Link[];
  series: Point[];
}
