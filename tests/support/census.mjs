// Gives what a chief's phone works out for the desk, from the plan and events on standard input.

import { readFileSync } from "node:fs";
import { listTrail, takeCensus } from "../../pwa/src/screens/casualties/own.ts";
import { PlanLog } from "../../pwa/src/state/incident.ts";

const { plan, events, tags } = JSON.parse(readFileSync(0, "utf8"));
const log = new PlanLog(events.map((e) => ({ ...e, status: "sent", time: Date.parse(e.time) })));
const [span] = log.timeline.incidents;
const trails = Object.fromEntries(tags.map((tag) => [tag, listTrail(log, span.id, tag)]));
console.log(JSON.stringify({ ...takeCensus(plan, log.readIncident(span)), trails }));
