/** The server's answers on casualties, worked out from the phone's log with its unsent entries. */

import { isCarried } from "../../state/carried/shown.ts";
import { Counts, findPlace, makeFigures, readTag, sumFigures } from "../../state/count/counts.ts";
import { findEvacuees, findPost } from "../../state/count/hospitals.ts";
import type { Count } from "../../state/count/model.ts";
import { findTarget, type LogEvent, ofType, toIso } from "../../state/events.ts";
import type { Incident, PlanLog } from "../../state/incident.ts";
import type { Plan } from "../../state/plan.ts";
import { mayRetract } from "../../state/retraction.ts";
import type { Census, Colours, CountData, Person, TrailCount } from "./answer.ts";

type Counted = Pick<Incident, "events" | "details">;

const folded = new WeakMap<readonly LogEvent[], { plan: Plan; census: Census }>();

/** Several parts of a screen ask at every redraw, so the answer is kept until the log changes. */
export function takeCensus(plan: Plan, incident: Counted): Census {
  const known = folded.get(incident.events);
  const census = known?.plan === plan ? known.census : fold(plan, incident);
  folded.set(incident.events, { plan, census });
  return census;
}

function fold(plan: Plan, { events, details }: Counted): Census {
  const counts = new Counts(events);
  const people = listPeople(plan, counts);
  const kinds = ["casualty.count", "casualty.headcount", "casualty.estimate"];
  const used = new Set(kinds.flatMap((k) => ofType(events, k).map(readPost)));
  const manned = plan.posts
    .filter(({ id, levels }) => used.has(id) || !levels || levels.includes(details.level))
    .map(({ id }) => id);
  const lastRemains = [...new Map(counts.remains.map((c) => [readTag(c), c])).values()];
  const posts = [...new Set([...manned, ...used])].map((post) => ({
    post,
    untagged: countPresent(counts.untagged, post),
    remains:
      lastRemains.filter((count) => readTag(count) && count.data.post === post).length +
      countPresent(counts.remains, post),
  }));
  const tally = (some: Person[]) =>
    makeFigures((colour) => some.filter((person) => person.colour === colour).length);
  const places = [...posts.map(({ post }) => post), "in_transit", "evacuated"];
  const accounted = people.filter((person) => !person.bystander).length;
  const casualties = {
    accounted,
    unaccounted: typeof details.on_board === "number" ? details.on_board - accounted : null,
    bystanders: people.length - accounted,
    untagged: posts.reduce((sum, post) => sum + post.untagged, 0),
    remains: posts.reduce((sum, post) => sum + post.remains, 0),
    arrived: people.filter((person) => person.arrived).length,
    colour_unknown: people.filter((person) => !person.colour).length,
    by_colour: tally(people),
    by_place: Object.fromEntries(
      places.map((place) => [place, tally(people.filter((person) => person.place === place))]),
    ),
    estimate: findEstimate(events),
  };
  return { casualties, people, posts };
}

function readPost({ data }: LogEvent<unknown>): string {
  return (data as { post: string }).post;
}

/** Of those without a tag. */
function countPresent(counts: readonly Count[], post: string): number {
  const here = counts.filter((count) => count.data.post === post && !readTag(count));
  const left = here.filter(({ data }) => data.direction === "out").length;
  return Math.max(0, here.length - 2 * left);
}

function findEstimate(events: readonly LogEvent[]) {
  const last = ofType<Partial<Colours> & { post: string }>(events, "casualty.estimate").at(-1);
  if (!last) return null;
  const figures = makeFigures((colour) => last.data[colour]);
  const { time, author, data } = last;
  const total = sumFigures(figures);
  return { ...figures, total, post: data.post, time: toIso(time), by: author.name };
}

function listPeople(plan: Plan, counts: Counts): Person[] {
  const evacuees = findEvacuees(plan, counts);
  return [...counts.trails.keys(), ...counts.listUncounted()].map((tag) => {
    const [latest, gone] = [counts.findLatest(tag), evacuees.get(tag)];
    return {
      tag,
      colour: latest?.data.colour ?? null,
      place: latest && !gone ? findPlace(plan, latest) : "evacuated",
      destination: gone?.end ?? null,
      bystander: !!latest?.data.bystander,
      time: toIso((gone ?? (latest as Count)).time),
      post: latest?.data.post ?? null,
      towards: findPost(plan, latest?.data.destination) ?? null,
      arrived: !!gone?.arrived,
      awaited: !!gone?.awaited,
      ...findCarried([...counts.findTrail(tag), ...(counts.arrivals.get(tag) ?? [])]),
    };
  });
}

function findCarried(counts: readonly LogEvent<unknown>[]) {
  const carried = (counts as LogEvent[]).findLast(isCarried);
  return carried && { carried };
}

/** Mirrors `incident/trails.py`. The phone does not know when the server received a count. */
export function listTrail<Data extends { tag: string } = CountData>(
  log: PlanLog,
  incident: string,
  tag: string,
  type = "casualty.count",
): TrailCount<Data>[] {
  const { events, timeline } = log;
  const counts = ofType<Data & { corrects?: string }>(events, type);
  const brief = ({ id, time, author, data }: LogEvent<Data>) => ({
    id,
    time: toIso(time),
    by: author.name,
    data,
  });
  const wanted = counts.filter((c) => readTag(c) === tag && timeline.place(c) === incident);
  return wanted.map((count) => {
    const retraction = ofType<{ event: string }>(events, "retract").find(
      (by) =>
        findTarget(by) === count.id &&
        timeline.place(by, count) === incident &&
        mayRetract(by.author, count),
    );
    const original = counts.find(({ id }) => id === count.data.corrects);
    return {
      ...brief(count),
      unit: count.author.unit,
      team: count.author.team,
      unsent: count.status === "unsent",
      ...findCarried([count]),
      retracted: retraction ? { time: toIso(retraction.time), by: retraction.author.name } : null,
      corrects: original ? brief(original) : null,
      corrected_to: counts.findLast(({ data }) => data.corrects === count.id)?.data.tag ?? null,
    };
  });
}
