import assert from "node:assert/strict";
import { test } from "node:test";
import { DAY, HOUR, MINUTE } from "../../../pwa/src/state/events.ts";
import { PlanLog } from "../../../pwa/src/state/incident.ts";
import { findSituation } from "../../../pwa/src/state/situation.ts";

const now = 100 * DAY;
const author = { phone: "p", role: "command" };
const event = (id, type, incident, time, data = {}) => ({ id, type, incident, time, data, author });
const opening = (id, time, exercise = false) =>
  event(`open ${id}`, "incident.open", id, time, { level: "alert", exercise });
const pick = { level: "emergency", scope: null, exercise: false, since: now - MINUTE };
const find = (events, view) => findSituation(new PlanLog(events), { now, lastSync: 0, ...view });

test("a real pick comes before an exercise, and a real incident before a picked exercise", () => {
  assert.equal(find([opening("A", now - HOUR, true)], { pick }).incident, undefined);
  const drill = { ...pick, exercise: true };
  assert.equal(find([opening("A", now - HOUR)], { pick: drill }).incident.id, "A");
});

test("last month's incident, never seen to close, lends no ticks to a new pick", () => {
  const old = [opening("A", now - 30 * DAY), event("m", "item.mark", "A", now - 30 * DAY)];
  assert.deepEqual(find(old, { pick, lastSync: now - 30 * DAY }).events, []);
});

test("a pick within an incident lasts until command next sets the level", () => {
  const events = [opening("A", now - HOUR)];
  const view = { pick: { ...pick, incident: "A", basis: "open A" }, lastSync: now };
  events.push(event("fuel", "incident.update", "A", now - 2, { fuel: "9 t" }));
  assert.equal(find(events, view).stage, "emergency");
  events.push(event("lower", "incident.update", "A", now - 1, { level: "uncertainty" }));
  assert.equal(find(events, view).stage, "uncertainty");
});

test("a stand-down shows for an hour, and a forgotten pick lapses after a day", () => {
  const events = [opening("A", now - HOUR), event("c", "incident.close", "A", now)];
  assert.equal(find(events, {}).incident.closed, now);
  assert.equal(find(events, {}).picked, false);
  assert.equal(find(events, { now: now + HOUR }), undefined);
  assert.equal(find([], { pick, now: now + DAY }), undefined);
});
