import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { takeCensus } from "../../../../pwa/src/screens/casualties/own.ts";
import { readEvent } from "../../../../pwa/src/state/carried/shapes.ts";
import { listShown } from "../../../../pwa/src/state/carried/shown.ts";
import { Counts } from "../../../../pwa/src/state/count/counts.ts";
import { listDestinations } from "../../../../pwa/src/state/count/hospitals.ts";

const plan = { posts: [], destinations: [{ id: "hss", name: { is: "HSS", en: "HSS" } }] };
const incident = randomUUID();
const as = (role) => ({ id: role, phone: role, name: role, unit: "u", team: null, role });

function carry(role, type, data) {
  const raw = { id: randomUUID(), type, incident, time: "2026-01-01T12:00:00Z", data };
  return readEvent(raw, as(role), 1);
}

const show = (reader, ...carried) => listShown([], as(reader), [], carried);

test("an arrival that was handed over counts, as unconfirmed, for a counter alone", () => {
  const arrival = carry("member", "casualty.arrive", { tag: "7", destination: "hss" });
  const events = show("counter", arrival);
  const [person] = takeCensus(plan, { events, details: {} }).people;
  assert.deepEqual([person.arrived, person.carried?.id], [true, arrival.id]);
  assert.deepEqual(show("member", arrival), []);
});

test("a capacity that was handed over holds only if a counter stated it", () => {
  const findRoom = (role) => {
    const stated = carry(role, "destination.capacity", { destination: "hss", red: 2 });
    const events = show("counter", stated);
    return listDestinations(plan, new Counts(events), events, 0)[0].room;
  };
  assert.deepEqual([findRoom("counter"), findRoom("member")], [{ red: 2 }, null]);
});

test("one that the server would refuse is not read", () => {
  assert.equal(carry("member", "casualty.arrive", { tag: null }), undefined);
  assert.equal(carry("counter", "destination.capacity", { destination: "a", red: -1 }), undefined);
});
