import assert from "node:assert/strict";
import { test } from "node:test";
import { takeCensus } from "../../../../pwa/src/screens/casualties/own.ts";
import { countUnaccounted } from "../../../../pwa/src/state/activation.ts";
import { Counts } from "../../../../pwa/src/state/count/counts.ts";
import { listDestinations, listOverfilled } from "../../../../pwa/src/state/count/hospitals.ts";
import { listLive } from "../../../../pwa/src/state/retraction.ts";
import cases from "../../../cases/hospitals.json" with { type: "json" };

const plan = {
  posts: ["SSS", "HLID"].map((id) => ({ id, short: id })),
  destinations: ["hss", "landspitali"].map((id) => ({ id, name: { is: id, en: id } })),
};
const author = { phone: "p", role: "counter" };
const pick = (row, wanted) => Object.fromEntries(Object.keys(wanted).map((k) => [k, row[k]]));

function write(given) {
  const events = given.flatMap(({ type, undone, ...data }, time) => {
    const event = { id: `e${time}`, type, time, data, author };
    const retraction = { id: `r${time}`, type: "retract", time, data: { event: event.id }, author };
    return undone ? [event, retraction] : [event];
  });
  return listLive(events.reverse());
}

for (const { name, minutes_later, ...expected } of cases) {
  test(name, () => {
    const events = write(expected.events);
    const { people, casualties } = takeCensus(plan, { events, details: {} });
    const found = people.map((p) => [p.tag, [p.colour, p.place, p.destination?.id ?? null]]);
    assert.deepEqual(Object.fromEntries(found), expected.people);
    assert.deepEqual(pick(casualties, expected.casualties), expected.casualties);
    const unaccounted = countUnaccounted({ events, details: { on_board: 9 } });
    assert.equal(unaccounted, 9 - expected.casualties.accounted);
    const known = new Counts(events);
    const present = people.filter(({ place }) => place === "SSS");
    assert.equal(known.listPresent("SSS").length, present.length);
    const rows = listDestinations(plan, known, events, minutes_later * 60_000);
    for (const [id, wanted] of Object.entries(expected.destinations)) {
      const row = rows.find((each) => each.id === id);
      assert.deepEqual(row ? pick(row, wanted ?? {}) : null, wanted);
    }
  });
}

test("only a limit that the group itself would break is warned of", () => {
  const to = { room: { red: -1, yellow: 1, total: 2 } };
  assert.deepEqual(listOverfilled(to, ["yellow", "green", "black"]), []);
  assert.deepEqual(listOverfilled(to, ["red"]), ["red"]);
  assert.deepEqual(listOverfilled(to, ["yellow", "yellow", "green"]), ["yellow", "total"]);
  assert.deepEqual(listOverfilled({ room: null }, ["red"]), []);
});
