import assert from "node:assert/strict";
import { test } from "node:test";
import { hasCasualties, listMatters } from "../../../../pwa/src/screens/command/openMatters.ts";

const plan = { posts: [], destinations: [] };
const incident = { details: { on_board: 2 }, events: [] };
const answer = (casualties, posts = []) => ({
  casualties: { unaccounted: 0, untagged: 0, by_place: {}, flags: [], ...casualties },
  posts,
  people: [],
});
const list = (given) => listMatters(plan, incident, given).map((m) => `${m.kind} ${m.count}`);

test("nothing is open when the server has all accounted for, whatever the phone has", () => {
  assert.deepEqual(list(answer({})), []);
  assert.deepEqual(list(undefined), ["unaccounted 2"]);
});

test("an unknown number on board and a surplus are open, and a surplus only once", () => {
  assert.deepEqual(list(answer({ unaccounted: null })), ["unknown 1"]);
  assert.deepEqual(list(answer({ unaccounted: -3, flags: [{ kind: "surplus" }] })), ["surplus 3"]);
});

test("silent posts, head counts and other flags are told apart", () => {
  const flags = ["overdue", "revived", "headcount"].map((kind) => ({ kind }));
  const posts = [{ post: "FHS", stale: true }, { post: "SSS" }];
  assert.deepEqual(list(answer({ flags }, posts)), ["silent 1", "headcounts 1", "flags 2"]);
});

test("someone whom a hospital still awaits is open", () => {
  const people = [{ awaited: true }, { awaited: false }];
  assert.deepEqual(list({ ...answer({}), people }), ["awaited 1"]);
});

test("a casualty counts whether the phone or only the server knows of it", () => {
  assert.equal(hasCasualties(incident, answer({})), false);
  assert.equal(hasCasualties(incident, answer({ untagged: 1 })), true);
  assert.equal(hasCasualties({ events: [{ type: "casualty.estimate" }] }), true);
  assert.equal(hasCasualties({ events: [{ type: "casualty.arrive" }] }), true);
});

test("a request that is only on its way and an unfinished roll call are open", () => {
  const events = [
    ["a", "request.make", {}],
    ["hq", "request.answer", { request: "0", state: "coming" }],
    ["hq", "rollcall.start", {}],
    ["b", "rollcall.answer", { rollcall: "2", present: 1, expected: 3 }],
  ].map(([unit, type, data], n) => ({ id: `${n}`, type, data, author: { unit, role: "command" } }));
  const matters = listMatters(plan, { ...incident, events }, answer({}));
  const shown = matters.map(({ kind, count }) => `${kind} ${count}`);
  assert.deepEqual(shown, ["missing 2", "unanswered 1", "requests 1"]);
});
