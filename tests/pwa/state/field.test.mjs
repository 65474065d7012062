import assert from "node:assert/strict";
import { test } from "node:test";
import { listRequests, rankRequests } from "../../../pwa/src/state/field/requests.ts";
import { findRollCall } from "../../../pwa/src/state/field/rollcalls.ts";
import cases from "../../cases/field.json" with { type: "json" };

const complete = (events) =>
  events.map((e, time) => ({ ...e, time, author: { phone: e.by, ...cases.authors[e.by] } }));

for (const { name, events, expected } of cases.requests) {
  test(name, () => {
    const states = listRequests(cases.plan, complete(events)).map(({ state }) => state);
    assert.deepEqual(states, expected);
  });
}

for (const { name, events, expected } of cases.rollcalls) {
  test(name, () => {
    const call = findRollCall(cases.plan, complete(events));
    const shown = call ? { id: call.event.id, missing: call.missing, silent: call.silent } : null;
    assert.deepEqual(shown, expected);
  });
}

test("urgent requests come first, and then the oldest", () => {
  const made = [false, true, false, true].map((urgent, id) => ({
    id,
    by: "a",
    type: "request.make",
    data: { urgent },
  }));
  const ranked = rankRequests(listRequests(cases.plan, complete(made)));
  assert.deepEqual(
    ranked.map(({ event }) => event.id),
    [1, 3, 0, 2],
  );
});
