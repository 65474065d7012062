/**
 * A correction retracts a count and records it anew at the same time. Every fold, also a released
 * phone's, thus reads it as if it had been right from the start.
 */

import { describeTagging } from "./counting.ts";
import type { Counts } from "./counts.ts";
import type { Count, CountData } from "./model.ts";
import { normaliseTag } from "./tags.ts";

export interface Recount {
  of: Count;
  data: CountData;
}

export function isSameTag(a: Pick<CountData, "tag">, b: Pick<CountData, "tag">): boolean {
  return normaliseTag(a.tag ?? "") === normaliseTag(b.tag ?? "");
}

/** Whether the two say different things of the person. */
export function differ(a: CountData, b: CountData): boolean {
  const stated = ["colour", "direction", "destination", "vehicle", "bystander", "remains"] as const;
  return !isSameTag(a, b) || stated.some((key) => (a[key] || "") !== (b[key] || ""));
}

/** The counts under the entry's tag or running number, itself included, oldest first. */
export function listKin(known: Counts, entry: Count): readonly Count[] {
  const { tag, remains, post, number, colour } = entry.data;
  if (tag) return remains ? known.findRemains(tag) : known.findTrail(tag);
  const alike = known.untagged.filter(
    ({ data }) => number && data.number === number && data.post === post && data.colour === colour,
  );
  return alike.includes(entry) && isOneStay(alike) ? alike : [entry];
}

/** In and out again at one post, and nothing else. */
function isOneStay([came, left, more]: readonly Count[]): boolean {
  const through = came?.data.direction === "in" && left?.data.direction === "out";
  return through && !more && came.data.post === left.data.post;
}

/**
 * The counts that are likely to share the entry's wrong tag. The rest may be of the tag's real
 * bearer, so unless `sure` the user must say.
 */
export function guessFollowers(known: Counts, entry: Count): { likely: Count[]; sure: boolean } {
  const kin = listKin(known, entry);
  const { post, direction, tag } = entry.data;
  if (!tag) return { likely: kin.filter((count) => count !== entry), sure: true };
  const later = direction === "in" ? kin.slice(kin.indexOf(entry) + 1) : [];
  return {
    likely: later.filter(({ data }) => data.post === post),
    sure: kin.length === 1 || (kin[0] === entry && isOneStay(kin)),
  };
}

/** The entry as `wanted`, and the other counts that must change with it. */
export function describeCorrection(
  known: Counts,
  entry: Count,
  wanted: CountData,
  followers: readonly Count[],
): Recount[] {
  const kin = listKin(known, entry);
  const place = kin.indexOf(entry);
  const retagged = !isSameTag(entry.data, wanted);
  const recoloured = wanted.colour !== known.recolour(entry).data.colour;
  const reflagged = !wanted.bystander !== !entry.data.bystander;
  const { tag, number, colour, bystander } = wanted;
  return kin.flatMap((count, index) => {
    if (count === entry) {
      return recount(count, { ...wanted, ...(recoloured && { colour_copied: undefined }) });
    }
    if (retagged && !followers.includes(count)) return [];
    const later = index > place;
    const copied = later && kin.slice(place + 1, index + 1).every((c) => c.data.colour_copied);
    const data = {
      ...count.data,
      ...(retagged && { tag, number }),
      ...(recoloured && (copied || !entry.data.tag) && { colour }),
      // The board reads the flag from the latest count alone.
      ...(reflagged && later && { bystander }),
    };
    // Counts of one moment hold in the order of recording, which must not turn round.
    const tied = later && count.time === entry.time;
    return tied || differ(count.data, data) ? recount(count, data) : [];
  });
}

export function recount(of: Count, wanted: CountData): Recount {
  const data = { ...wanted, corrects: of.id };
  const { tag, direction, remains, replaces } = of.data;
  if (!data.tag) Object.assign(data, { untagged_as: undefined, colour_copied: undefined });
  if (tag || remains || direction === "out" || data.direction === "out") {
    return { of, data: { ...data, replaces } };
  }
  if (data.tag) return { of, data: describeTagging(of, data) };
  // Another phone may correct one that was sent or handed over, and `replaces` makes one person of the two.
  const shared = of.status !== "unsent" || ("settled" in of && of.settled);
  return { of, data: { ...data, replaces: replaces ?? (shared ? of.id : undefined) } };
}
