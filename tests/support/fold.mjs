// Folds the events on standard input as the phone does, for tests/incident/test_cases.py.

import { readFileSync } from "node:fs";
import { readHolders, readMarks } from "../../pwa/src/state/checklists.ts";
import { PlanLog } from "../../pwa/src/state/incident.ts";

const log = new PlanLog(JSON.parse(readFileSync(0, "utf8")));
const incidents = log.timeline.incidents.map((span) => log.readIncident(span));
const { events, details } = incidents.find((incident) => incident.id === "A");
const ids = (list) => list.map((event) => event.id);
const unit = { id: "brunavarnir-sudurnesja", kind: "unit" };
const states = (team) =>
  Object.fromEntries(
    [...readMarks(events, unit, team)].map(([item, marks]) => [item, marks.at(-1).data.state]),
  );

console.log(
  JSON.stringify({
    live: Object.fromEntries(incidents.map((incident) => [incident.id, ids(incident.events)])),
    held: ids(log.listHeld()),
    open: ids(incidents.filter((incident) => incident.closed === undefined)),
    kept_open: ids(incidents.filter((incident) => incident.overruled !== undefined)),
    details: { level: details.level, scope: details.scope, on_board: details.on_board },
    states: { red: states("red"), blue: states("blue") },
    holders: [...(readHolders(events).get("vst")?.keys() ?? [])],
  }),
);
