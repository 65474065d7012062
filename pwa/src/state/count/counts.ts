/** Where each person is, by the counts that this phone has. Mirrors `incident/casualties.py`. */

import { compareEvents, type LogEvent, ofType } from "../events.ts";
import { groupBy } from "../groups.ts";
import type { Plan } from "../plan.ts";
import type { Arrival, ArrivalData, Count, CountData, Direction } from "./model.ts";
import { COLOURS, type Colour, normaliseTag } from "./tags.ts";
import { dropTagged, dropTwins } from "./untagged.ts";

export type Figures = Record<Colour, number>;

/** The server's `limits.py` refuses anything longer. */
export const TAG_CHARS = 64;
export const NAME_CHARS = 100;

/** The posts through which people leave the scene. */
export const EXITS = ["HLID", "LTH"];

const byTag = groupBy((count: Count) => (!count.data.remains && readTag(count)) || undefined);
const byKind = groupBy((count: Count) =>
  count.data.remains ? "remains" : readTag(count) ? undefined : "untagged",
);
const byPassage = groupBy(({ data }: Count) =>
  data.remains ? undefined : `${data.direction} ${data.post}`,
);
const byReplaced = groupBy(({ data }: Count) =>
  !data.remains && typeof data.replaces === "string" ? data.replaces : undefined,
);
const byPerson = groupBy((count: Count) => readTag(count) || count.id);
const arrivalsByTag = groupBy(({ data }: Arrival) => normaliseTag(data.tag) || undefined);
const ownByPost = groupBy(({ own, data }: Count) => (own ? data.post : undefined));

export class Counts {
  readonly all: Count[];
  /** By normalised tag, oldest count first. */
  readonly trails: ReadonlyMap<string, readonly Count[]>;
  /** At hospitals, likewise. */
  readonly arrivals: ReadonlyMap<string, readonly Arrival[]>;
  readonly untagged: readonly Count[];
  readonly remains: readonly Count[];

  /** `events` are those that stand, in order. */
  constructor(events: readonly LogEvent[]) {
    this.all = ofType<CountData>(events, "casualty.count");
    this.trails = byTag(this.all);
    this.arrivals = arrivalsByTag(ofType<ArrivalData>(events, "casualty.arrive"));
    const untagged = dropTwins(byKind(this.all).get("untagged") ?? []);
    this.untagged = dropTagged(untagged, byReplaced(this.all).values());
    this.remains = dropTwins(byKind(this.all).get("remains") ?? []);
  }

  /** A tag's latest count, in the person's colour. */
  findLatest(tag: string): Count | undefined {
    const latest = this.findTrail(tag).at(-1);
    return latest && this.recolour(latest);
  }

  /** The count in the colour that somebody had last chosen by then. */
  recolour(count: Count): Count {
    if (count.data.colour_copied !== true) return count;
    const trail = this.trails.get(readTag(count)) ?? [];
    const before = trail.slice(0, trail.indexOf(count) + 1);
    const chosen = before.findLast(({ data }) => data.colour_copied !== true) ?? count;
    return { ...count, data: { ...count.data, colour: chosen.data.colour } };
  }

  /** The tag's latest arrival at a hospital, unless a post has counted the person in since. */
  findAdmission(tag: string): Arrival | undefined {
    const last = this.arrivals.get(normaliseTag(tag))?.at(-1);
    const back = last && this.findTrail(tag).findLast(({ data }) => data.direction === "in");
    return back && compareEvents(back, last) > 0 ? undefined : last;
  }

  /** The tags that reached a hospital, and that no post counted. */
  listUncounted(): string[] {
    const isUncounted = (tag: string) => !this.trails.has(tag) && !this.findRemains(tag).length;
    return [...this.arrivals.keys()].filter(isUncounted);
  }

  /** The tagged people from on board. */
  countAccounted(): number {
    const aboard = [...this.trails.values()].filter((trail) => !trail.at(-1)?.data.bystander);
    return aboard.length + this.listUncounted().length;
  }

  findTrail(tag: string): readonly Count[] {
    return this.trails.get(normaliseTag(tag)) ?? [];
  }

  /** What this phone counted at the post, the last to be recorded first. */
  listOwn(post: string): Count[] {
    return [...(ownByPost(this.all).get(post) ?? [])].sort((a, b) => (b.own ?? 0) - (a.own ?? 0));
  }

  findRemains(tag: string): Count[] {
    const wanted = normaliseTag(tag);
    return this.remains.filter((count) => wanted && readTag(count) === wanted);
  }

  /** The latest count of each person who is at the post: red first, then the longest there. */
  listPresent(post: string): Count[] {
    const present = listUnmatched(this.untagged, post).map((count) => ({ count, came: count }));
    for (const [tag, trail] of this.trails) {
      const came = findStart(trail, post);
      if (came && !this.findAdmission(tag))
        present.push({ count: this.recolour(trail.at(-1) as Count), came });
    }
    const rank = (count: Count) => COLOURS.indexOf(count.data.colour);
    return present
      .sort((a, b) => rank(a.count) - rank(b.count) || a.came.time - b.came.time)
      .map(({ count }) => count);
  }

  /** The count that brought someone who is present. A reassessment is no new arrival. */
  findArrival(latest: Count): Count {
    return findStart(this.trails.get(readTag(latest)) ?? [], latest.data.post) ?? latest;
  }

  /** A column of the tally sheet: each person once, in the colour last given there. */
  listPassed(post: string, direction: Direction): Count[] {
    const passed = byPassage(this.all).get(`${direction} ${post}`) ?? [];
    const untagged = new Set(this.untagged);
    return [...byPerson(passed).values()]
      .map((counts) => this.recolour(counts.at(-1) as Count))
      .filter((count) => readTag(count) || untagged.has(count));
  }

  countRemains(post: string): number {
    const here = this.remains.filter((count) => count.data.post === post);
    const untagged = here.filter((count) => !readTag(count));
    return new Set(here.map(readTag).filter(Boolean)).size + listUnmatched(untagged, post).length;
  }

  /**
   * What a new count of this tag must repeat, since the board reads only the latest. A count from
   * a phone that never heard of the flag leaves it out, which does not take it back.
   */
  findFlags(tag: string): { bystander: boolean; remains: boolean } {
    const trail = this.findTrail(tag);
    const stated = trail.findLast(({ data }) => typeof data.bystander === "boolean");
    const remains = trail.length === 0 && this.findRemains(tag).length > 0;
    return { bystander: !!stated?.data.bystander, remains };
  }
}

export function readTag(count: LogEvent<{ tag?: string | null }>): string {
  return normaliseTag(count.data.tag ?? "");
}

/** The first of the counts in at the post that the trail ends with. */
function findStart(trail: readonly Count[], post: string): Count | undefined {
  return trail[
    trail.findLastIndex(({ data }) => data.post !== post || data.direction !== "in") + 1
  ];
}

/** Untagged counts in, less one for each count out: the most alike, or else the oldest. */
function listUnmatched(untagged: readonly Count[], post: string): Count[] {
  const here = untagged.filter(({ data }) => data.post === post);
  const present = here.filter(({ data }) => data.direction === "in");
  let strays = 0;
  for (const { data: left } of here.filter(({ data }) => data.direction === "out")) {
    const alike = ({ data }: Count) => data.colour === left.colour;
    const same = present.findIndex((c) => left.number && c.data.number === left.number && alike(c));
    const index = same < 0 ? present.findIndex(alike) : same;
    if (index < 0) strays += 1;
    else present.splice(index, 1);
  }
  return present.slice(strays);
}

export function findPlace(plan: Pick<Plan, "posts">, { data }: Count): string {
  if (data.direction === "in") return data.post;
  const destination = (data.destination ?? "").trim().toUpperCase();
  const toPost = plan.posts.some(({ id, short }) =>
    [id.toUpperCase(), short.toUpperCase()].includes(destination),
  );
  return EXITS.includes(data.post) || (destination && !toPost) ? "evacuated" : "in_transit";
}

export function makeFigures(read: (colour: Colour) => number | undefined): Figures {
  return Object.fromEntries(COLOURS.map((colour) => [colour, read(colour) ?? 0])) as Figures;
}

export function sumByColour(counts: readonly Count[]): Figures {
  return makeFigures((colour) => counts.filter(({ data }) => data.colour === colour).length);
}

export function sumFigures(figures: Figures): number {
  return COLOURS.reduce((sum, colour) => sum + figures[colour], 0);
}
