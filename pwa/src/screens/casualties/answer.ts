/** What `GET /incidents/ID/casualties` answers. See docs/developers/api.md. */

import type { Carried } from "../../state/carried/shapes.ts";
import type { Destination, Stop } from "../../state/count/hospitals.ts";
import type { ArrivalData } from "../../state/count/model.ts";
import { COLOURS, type Colour } from "../../state/count/tags.ts";

export type { Destination, Stop };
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

export interface Count<Data = CountData> {
  id: string;
  time: string;
  by: string;
  /** Who first recorded it, if `by` only corrected it. */
  counter?: string;
  data: Data;
}

export type Arrival = Count<ArrivalData>;

export interface TrailCount<Data = CountData> extends Count<Data> {
  unit: string;
  team: string | null;
  received?: string;
  unsent?: boolean;
  /** It came by hand-over. */
  carried?: Carried;
  retracted: { time: string; by: string } | null;
  corrects: Count<Data> | null;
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
    | "arrived_uncounted"
    | "not_arrived"
    | "odd_tag";
  tag: string | null;
  key: string;
  counts: Count[];
  /** A possible typo's or misread's other tag, and the counts to replace for each of the two. */
  other?: string;
  left?: Count[];
  arrived?: Count[];
  /** At hospitals, under either tag. */
  arrivals?: Arrival[];
  /** Where someone has not arrived. */
  destination?: string;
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

export interface Link {
  from: Stop;
  to: Stop;
  people: Colours;
}

export interface Person {
  tag: string;
  /** Null if only a hospital has seen the tag. */
  colour: Colour | null;
  place: string;
  destination: Stop | null;
  bystander: boolean;
  /** Of the latest count: its time, its post, and the post that it named as the destination. */
  time: string;
  post?: string | null;
  towards?: string | null;
  /** At a hospital. Then `time` is the arrival's. */
  arrived?: boolean;
  /** On the way to a hospital that records arrivals. */
  awaited?: boolean;
  /** The latest of their counts that came by hand-over. */
  carried?: Carried;
}

export type Point = Colours & { time: string; accounted: number; evacuated: number };

export interface Summary {
  accounted: number;
  unaccounted: number | null;
  bystanders: number;
  untagged: number;
  remains: number;
  arrived?: number;
  colour_unknown?: number;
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
