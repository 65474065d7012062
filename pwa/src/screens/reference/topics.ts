/** The pocket reference as topics of plain entries, in the user's language. */

import { listWords } from "../../i18n/checklist.ts";
import { destinations } from "../../i18n/destinations.ts";
import { colourNames } from "../../i18n/events.ts";
import { say } from "../../i18n/language.ts";
import { findMove } from "../../state/callout.ts";
import { COLOURS } from "../../state/count/tags.ts";
import type { LogEvent } from "../../state/events.ts";
import type { Checklist, Doubt, Grade, Plan, Topic } from "../../state/plan.ts";
import { describeTalkGroups } from "./talkGroups.ts";
import { reference } from "./texts.ts";

export interface Entry {
  label: string;
  lines: string[];
  section?: string | null;
  doubts?: Doubt[];
}

export interface Shown extends Omit<Entry, "lines"> {
  entries: Entry[];
}

type Line = [label: string, value: string | number | undefined];

function labelled(...lines: Line[]): string[] {
  return lines.flatMap(([label, value]) => (value || value === 0 ? `${label}: ${value}` : []));
}

function showTopic({ title, rows, section, doubts }: Topic): Shown {
  const entries = rows.map((row) => ({ ...row, label: say(row.label), lines: [say(row.value)] }));
  return { label: say(title), entries, section, doubts };
}

function showGrade({ name, definition, section }: Grade): Entry {
  return { label: say(name), lines: [say(definition)], section };
}

function showPost(
  plan: Plan,
  checklist: Checklist,
  events: readonly LogEvent[],
  stage?: string,
): Entry {
  const ownGroup = checklist.talk_group || checklist.talk_groups;
  const lines = labelled(
    [reference.moved, findMove(events, checklist.id)],
    [checklist.sea ? reference.land : listWords.place, say(checklist.land)],
    [reference.sea, say(checklist.sea)],
    [reference.ledBy, say(checklist.led_by)],
    [reference.staffedBy, say(checklist.staffed_by)],
    [listWords.talkGroup, ownGroup && describeTalkGroups(plan, checklist, stage).join(" · ")],
  );
  const { name, section, doubts } = checklist;
  return { label: say(name), lines, section, doubts };
}

function showDestination(place: Plan["destinations"][number]): Entry {
  const { capacity = {}, name, note, section, doubts } = place;
  const beds = COLOURS.map((colour): Line => [colourNames[colour], capacity[colour]]);
  const figures = labelled(...beds, [reference.total, capacity.total]).join(" · ");
  const lines = [capacity.total === 0 ? destinations.takesNobody : figures, say(note)];
  return { label: say(name), lines, section, doubts };
}

/** The radio plan comes first. `events` are the incident's, which may have moved an area. */
export function listTopics(plan: Plan, events: readonly LogEvent[], stage?: string): Shown[] {
  const posts = (kind: Checklist["kind"]) =>
    plan.checklists
      .filter((entry) => entry.kind === kind)
      .map((entry) => showPost(plan, entry, events, stage));
  const { activate = [], stand_down = [], section } = plan.activation ?? {};
  const topics: Shown[] = [
    ...plan.topics.filter((topic) => topic.id === "radio").map(showTopic),
    { label: reference.areas, entries: posts("area") },
    { label: reference.roles, entries: posts("role") },
    ...plan.topics.filter((topic) => topic.id !== "radio").map(showTopic),
    { label: reference.hospitals, entries: plan.destinations.map(showDestination) },
    { label: reference.levels, entries: plan.levels.map(showGrade) },
    { label: reference.scopes, entries: plan.scopes.map(showGrade) },
    { label: reference.priorities, entries: plan.priorities.map(showGrade) },
    {
      label: reference.activation,
      section,
      entries: [
        { label: reference.activate, lines: activate.map(say) },
        { label: reference.standDown, lines: stand_down.map(say) },
      ].filter((entry) => entry.lines.length > 0),
    },
    {
      label: reference.aircraft,
      entries: plan.aircraft.map(({ name, seats }) => ({
        label: name,
        lines: labelled([reference.seats, seats]),
      })),
    },
    {
      label: reference.abbreviations,
      entries: Object.entries(plan.abbreviations)
        .sort(([a], [b]) => a.localeCompare(b, "is"))
        .map(([label, text]) => ({ label, lines: [say(text)] })),
    },
    {
      label: reference.remarks,
      entries: plan.remarks.map(({ kind, reason, section }) => ({
        label: listWords[kind],
        lines: [say(reason)],
        section,
      })),
    },
  ];
  return topics.filter((topic) => topic.entries.length > 0);
}
