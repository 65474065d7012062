/** The data of counts that follow from earlier ones. */

import type { Counts } from "./counts.ts";
import type { Count, CountData } from "./model.ts";
import { COLOURS } from "./tags.ts";

/** Counting out someone picked from the list. Nobody chose the colour, so it decides nothing. */
export function describeLeaving(known: Counts, { data }: Count): CountData {
  const { tag = null, colour, post } = data;
  const bystander = (tag ? known.findFlags(tag).bystander : data.bystander) || undefined;
  const who = tag ? { tag, colour_copied: true } : { tag, number: data.number };
  return { ...who, colour, post, direction: "out", bystander };
}

/** Giving a tag to the person of an untagged count, which must be retracted in the same write. */
export function describeTagging(
  { id, data }: Count,
  reading: Omit<CountData, "post" | "direction">,
): CountData {
  const { post, direction, colour, replaces = id } = data;
  return { ...reading, post, direction, untagged_as: colour, replaces };
}

/** The person was there before they got the tag, so undoing it must not make them vanish. */
export function describeUntagging({ data }: Count): CountData | undefined {
  const { untagged_as: colour, post, bystander, replaces, number } = data;
  if (!colour || !COLOURS.includes(colour)) return undefined;
  return { tag: null, colour, post, direction: "in", bystander, replaces, number };
}
