/** What one count records. */

import type { LogEvent } from "../events.ts";
import type { Colour } from "./tags.ts";

export type Direction = "in" | "out";

export type CountData = {
  tag?: string | null;
  colour: Colour;
  post: string;
  direction: Direction;
  destination?: string | null;
  vehicle?: string | null;
  remains?: boolean | null;
  bystander?: boolean | null;
  approximate?: boolean;
  /** It took the place of a count without a tag, of this colour. Undoing it puts that back. */
  untagged_as?: Colour;
  /** That count's id. */
  replaces?: string;
  /** The id of the retracted count whose place and time it takes. */
  corrects?: string;
  /** Tells people without a tag apart at one post. Two phones without signal may give the same. */
  number?: number;
  /** "board" keeps its phone from being taken for one of the post's. */
  source?: string;
  /** Its user chose no colour. */
  colour_copied?: boolean | null;
  paper?: {
    counter?: string;
    window?: { from: string; to: string; heard: Record<string, string> };
  };
};

export type Count = LogEvent<CountData>;

export type ArrivalData = { tag: string; destination?: string | null; corrects?: string };
export type Arrival = LogEvent<ArrivalData>;
