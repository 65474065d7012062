/** Counts that are more likely a slip than the truth. Normal work must raise none of these. */

import { type Counts, EXITS } from "./counts.ts";
import type { Count, CountData } from "./model.ts";
import { normaliseTag } from "./tags.ts";

export type Doubt =
  | { kind: "living" }
  | { kind: "died" | "revived" | "milder"; before: Count }
  | { kind: "absent"; near: Count[] };

const MILDEST_FIRST = ["green", "yellow", "red", "black"];
const MOST_NEAR = 3;

/** `whole` says that the phone has every phone's counts, so that what it lacks means something. */
export function findDoubt(known: Counts, data: CountData, whole: boolean): Doubt | undefined {
  const { tag, colour, post, direction, remains } = data;
  if (remains) return undefined;
  const before = tag ? known.findLatest(tag) : undefined;
  const was = before?.data.colour;
  if (post === "SSL" && colour !== "black") return { kind: "living" };
  if (before && was === "black" && colour !== "black") return { kind: "revived", before };
  if (before && was !== "black" && post === "SSL") return { kind: "died", before };
  if (!tag || direction === "in") return undefined;
  if (whole && isAbsent(known, tag, post)) {
    const near = known.listPresent(post).filter((count) => isNear(tag, count.data.tag ?? ""));
    const unlike = (count: Count) => Number(count.data.colour !== colour);
    return { kind: "absent", near: near.sort((a, b) => unlike(a) - unlike(b)).slice(0, MOST_NEAR) };
  }
  const milder = before && MILDEST_FIRST.indexOf(colour) < MILDEST_FIRST.indexOf(was ?? "");
  return milder ? { kind: "milder", before } : undefined;
}

/** Never counted in at a post that counts people in. The crash site and the exits need not. */
export function isAbsent(known: Counts, tag: string, post: string): boolean {
  const came = ({ data }: Count) => data.post === post && data.direction === "in";
  if (post === "SLY" || EXITS.includes(post) || known.findRemains(tag).length > 0) return false;
  return !known.findTrail(tag).some(came) && known.all.some(came);
}

/** One character wrong, missing or added, or two swapped. */
function isNear(typed: string, other: string): boolean {
  const [a, b] = [normaliseTag(typed), normaliseTag(other)];
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  const rest = (inA: number, inB: number) => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && rest(2, 2);
  return !!b && (rest(1, 1) || rest(1, 0) || rest(0, 1) || swapped);
}
