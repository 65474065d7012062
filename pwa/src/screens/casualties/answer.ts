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
  data: CountData;
}

export interface TrailCount extends Count {
  unit: string;
  team: string | null;
  received: string;
  retracted: { time: string; by: string } | null;
  corrects: Count | null;
  corrected_to: string | null;
}

export interface Flag {
  kind:
    | "revived"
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

export interface Post {
  post: string;
  phones: { name: string; last_sync: string | null; stale: boolean }[];
  stale: boolean;
  untagged: number;
  /** Untagged lines on paper that are left out, since a phone counted them too. */
  twins?: number;
  headcount: (Figures & { logged: Colours; difference: Colours }) | null;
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
  time: string;
}

export type Point = Colours & { time: string; accounted: number; evacuated: number };

export interface CasualtiesAnswer {
  incident: { id: string; exercise: boolean; closed: string | null; on_board: number | null };
  casualties: {
    accounted: number;
    unaccounted: number | null;
    bystanders: number;
    untagged: number;
    remains: number;
    by_colour: Colours;
    by_place: Record<string, Colours>;
    estimate: Figures | null;
    flags: Flag[];
  };
  dismissed: Dismissal[];
  posts: Post[];
  destinations: Destination[];
  links: Link[];
  series: Point[];
  people: Person[];
}
