// Sorts one list's marks as the phone does, for tests/incident/test_spells.py.

import { readFileSync } from "node:fs";
import { keepCurrent, readMarks } from "../../pwa/src/state/checklists.ts";
import { PlanLog } from "../../pwa/src/state/incident.ts";
import { stageKey } from "../../pwa/src/state/plan.ts";
import { Spells } from "../../pwa/src/state/spells.ts";

const sent = JSON.parse(readFileSync(0, "utf8"));
const log = new PlanLog(sent.events);
const { events, details } = log.readIncident(log.timeline.find("A"));
const spells = new Spells(events, details);
const all = readMarks(events, sent.checklist, null);
const current = [...keepCurrent(sent.checklist, all, spells).values()].flat();
const past = [...all.values()].flat().filter((mark) => !current.includes(mark));
const name = ({ level, scope }) => stageKey(level, scope);

console.log(
  JSON.stringify({
    current: current.map((mark) => mark.id),
    history: Object.fromEntries(past.map((mark) => [mark.id, name(spells.name(mark))])),
  }),
);
