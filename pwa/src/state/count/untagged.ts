/** Which counts without a tag stand for a person. Mirrors the server's `incident/untagged.py`. */

import type { Count } from "./model.ts";
import { normaliseTag } from "./tags.ts";

/** Without the people who got a tag while their own count was left standing. */
export function dropTagged(
  untagged: readonly Count[],
  claims: Iterable<readonly Count[]>,
): readonly Count[] {
  let standing = untagged;
  for (const counts of claims) {
    const { post, colour, untagged_as } = (counts[0] as Count).data;
    const people = new Set(counts.map(({ id, data }) => normaliseTag(data.tag ?? "") || id));
    for (let further = people.size - 1; further > 0; further--) {
      const here = standing.filter(({ data }) => data.post === post && data.direction === "in");
      const taken = here.find(({ data }) => data.colour === (untagged_as || colour)) ?? here[0];
      standing = standing.filter((count) => count !== taken);
    }
  }
  return standing;
}

/** Without the lines on paper whose count from a phone came only after the sheet was entered. */
export function dropTwins(counts: readonly Count[]): readonly Count[] {
  const findEnd = ({ data }: Count) => Date.parse(data.paper?.window?.to ?? "");
  const isUntagged = ({ data }: Count) => !normaliseTag(data.tag ?? "");
  const lines = counts.filter((count) => findEnd(count) > 0 && isUntagged(count));
  if (lines.length === 0) return counts;
  const free = counts.filter((c) => isUntagged(c) && !("paper" in c.data || "replaces" in c.data));
  const twins = new Set<Count>();
  for (const line of lines.sort((a, b) => findEnd(a) - findEnd(b))) {
    const { post, direction, colour, paper } = line.data;
    const [start, end] = [Date.parse(paper?.window?.from ?? ""), findEnd(line)];
    const index = free.findIndex(
      ({ data, time, author }) =>
        data.post === post &&
        data.direction === direction &&
        data.colour === colour &&
        start <= time &&
        time <= end &&
        !(time <= Date.parse(paper?.window?.heard?.[author.phone] ?? "")),
    );
    if (index < 0) continue;
    free.splice(index, 1);
    twins.add(line);
  }
  return counts.filter((count) => !twins.has(count));
}
