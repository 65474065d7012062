import assert from "node:assert/strict";
import { test } from "node:test";
import { listRequests, rankRequests } from "../../../pwa/src/state/field/requests.ts";
import {
  findTeamCall,
  listRollCalls,
  sumRollCalls,
} from "../../../pwa/src/state/field/rollcalls.ts";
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
    const [call] = listRollCalls(cases.plan, complete(events));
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

test("a new roll call hides nobody who was missing or silent in an earlier one", () => {
  const team = (name) => ({ phone: name, unit: name, team: null, role: "member" });
  const events = [];
  const add = (author, type, data) => {
    events.push({ id: `${events.length}`, time: events.length, author, type, data });
    return events.at(-1).id;
  };
  const start = (area) => add({ ...team("hq"), role: "command" }, "rollcall.start", { area });
  const answer = (name, rollcall, present) =>
    add(team(name), "rollcall.answer", { rollcall, present, expected: 5 });
  const calls = () => listRollCalls(cases.plan, [...events]);
  const askedOf = (name) => findTeamCall(calls(), team(name)).event.id;
  for (const name of "ab") add(team(name), "status.report", {});
  add(team("c"), "checklist.take", { checklist: "sss" });

  const all = start();
  answer("a", all, 3);
  const area = start("sss");
  assert.deepEqual(sumRollCalls(calls()), { missing: 2, silent: 2, teams: 3 });
  assert.deepEqual([..."abc"].map(askedOf), [all, all, area]);
  answer("c", area, 5);
  assert.deepEqual(sumRollCalls(calls()), { missing: 2, silent: 1, teams: 2 });
  const again = start();
  assert.deepEqual(sumRollCalls(calls()), { missing: 2, silent: 3, teams: 3 });
  answer("a", again, 4);
  assert.deepEqual(sumRollCalls(calls()), { missing: 1, silent: 2, teams: 3 });
});
