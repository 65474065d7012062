import assert from "node:assert/strict";
import { test } from "node:test";
import { Counts } from "../../../pwa/src/state/count/counts.ts";
import { findTarget, HOUR } from "../../../pwa/src/state/events.ts";
import { PlanLog } from "../../../pwa/src/state/incident.ts";
import { listLive } from "../../../pwa/src/state/retraction.ts";
import { Timeline } from "../../../pwa/src/state/timeline.ts";
import { makeChance } from "../../simulation/chance.mjs";

const INCIDENTS = ["a", "b"];
const SHAPING = ["open", "open", "close", "reopen", "merge", "assign"];

function invent({ below, pick, percent }, seq) {
  const other = `e${below(seq + 5)}`;
  const counted = { tag: pick([null, "1", "01", "2", "3"]), remains: percent(10), post: "SSS" };
  const [type, data] = percent(8)
    ? [`incident.${pick(SHAPING)}`, { exercise: false, into: pick(INCIDENTS), events: [other] }]
    : percent(25)
      ? ["retract", { event: other }]
      : ["casualty.count", { ...counted, direction: pick(["in", "out"]) }];
  const author = { phone: pick(["p", "q"]), role: pick(["member", "command"]) };
  const place = { incident: pick([...INCIDENTS, null]), exercise: false, audience: "counts" };
  return { id: `e${seq}`, seq, type, data, author, ...place };
}

/** The plain way, as the server does it. */
function fold(all, place) {
  const events = structuredClone(all).filter((event) => event.status !== "rejected");
  const timeline = new Timeline(events);
  const target = (event) => events.find(({ id }) => id === findTarget(event));
  return listLive(events.filter((event) => timeline.place(event, target(event)) === place));
}

function describe(events) {
  const counts = new Counts(events);
  return [events, [...counts.trails], counts.untagged, counts.listPassed("SSS", "in")];
}

test("a log merged step by step equals one folded at once", () => {
  let compared = 0;
  for (let seed = 0; seed < 40; seed++) {
    const chance = makeChance(seed);
    const all = [];
    let log = new PlanLog();
    for (let step = 0; step < 40; step++) {
      const changed = new Map();
      for (let more = chance.below(3); more >= 0; more--) {
        const seq = chance.percent(30) ? chance.below(all.length) : all.length;
        const time = (chance.percent(70) ? step : chance.below(40)) * (HOUR / 8);
        const status = chance.pick(["sent", "sent", "sent", "unsent", "rejected"]);
        all[seq] = { ...(all[seq] ?? invent(chance, seq)), time, status };
        changed.set(seq, all[seq]);
      }
      log = log.merge([...changed.values()]);
      assert.equal(log.unsent.length, all.filter(({ status }) => status === "unsent").length);
      assert.deepEqual(log.listHeld(), fold(all, undefined), `seed ${seed}`);
      for (const span of log.timeline.incidents) {
        const { events } = log.readIncident(span);
        assert.deepEqual(describe(events), describe(fold(all, span.id)), `seed ${seed}`);
        compared += events.length;
      }
    }
  }
  assert.ok(compared > 1000);
});

test("a tap reads none of the older counts again, even with one retracted", () => {
  let reads = 0;
  const common = { author: { phone: "p", role: "command" }, incident: "a", status: "sent" };
  const make = (seq, type, data) => ({
    ...common,
    id: `e${seq}`,
    time: seq,
    data,
    get type() {
      if (type === "casualty.count" && seq < 100) reads += 1;
      return type;
    },
  });
  const count = (seq) => make(seq, "casualty.count", { tag: `${seq}`, post: "SSS" });
  const show = (log) => new Counts(log.readIncident(log.timeline.incidents[0]).events).all.length;
  const log = new PlanLog([
    make(0, "incident.open", { exercise: false }),
    make(1, "item.mark", {}),
    make(2, "retract", { event: "e1" }),
    ...Array.from({ length: 97 }, (_, index) => count(index + 3)),
  ]);
  assert.equal(show(log), 97);
  reads = 0;
  assert.equal(show(log.merge([count(100)])), 98);
  assert.equal(reads, 0);
});
