import assert from "node:assert/strict";
import test from "node:test";
import {
  findWhereabouts,
  matchResources,
} from "../../../pwa/src/screens/board/lists/whereabouts.ts";

const unit = (id, more) => ({ id, name: { is: id, en: id }, takes_up: ["sly"], ...more });
const PLAN = {
  checklists: [
    unit("brigade"),
    unit("police"),
    unit("hospital", { takes_up: [] }),
    unit("ast", { runs_plan: true }),
    { id: "sly", post: "SLY" },
  ],
};
const TEAMS = [
  { unit: "brigade", team: null },
  { unit: "brigade", team: "Bíll 1" },
  { unit: "brigade", team: "Bíll 2" },
  { unit: "police", team: "Bíll 1" },
  { unit: "hospital", team: null },
  { unit: "ast", team: null },
];
const [CHIEF, FIRST, SECOND, POLICE, HOSPITAL, AST] = TEAMS;
const DUE = 1000;

const event = (type, author, data) => ({ type, author, data, time: 1 });
const answer = (author, data) => event("callout.answer", author, { coming: true, ...data });
const due = (author) => answer(author, { arrival: new Date(DUE).toISOString() });
const register = (author, call_sign, status) =>
  event("resource.register", author, { resource: call_sign, call_sign, status });

function locate(team, events, now = DUE + 1) {
  const resources = matchResources(PLAN, TEAMS, events).get(team) ?? [];
  return findWhereabouts(PLAN, team, resources, events, now)?.state;
}

test("a team is on its way until its time, and then late until it checks in", () => {
  const events = [due(FIRST), register(FIRST, "Dælubíll", "en_route")];
  assert.equal(locate(FIRST, events, DUE), "coming");
  assert.equal(locate(FIRST, events), "late");
  const arrived = event("resource.update", AST, { resource: "Dælubíll", status: "waiting" });
  assert.equal(locate(FIRST, [...events, arrived]), "checked_in");
});

test("a check-in at MÓT finds its team by name, unless two teams have that name", () => {
  const events = [register(AST, "bíll-2", "waiting"), register(AST, "Bíll 1", "waiting")];
  assert.deepEqual(
    [SECOND, FIRST, POLICE, AST].map((team) => locate(team, events)),
    ["checked_in", undefined, undefined, undefined],
  );
  assert.equal(locate(POLICE, [register(AST, "police Bíll 1", "waiting")]), "checked_in");
});

test("a team that its chief registers is not taken for the chief", () => {
  const events = [register(CHIEF, "Bíll 1", "en_route")];
  assert.deepEqual(
    [FIRST, CHIEF, POLICE].map((team) => locate(team, events)),
    ["coming", undefined, undefined],
  );
});

test("a unit that works where it is has answered, and is never late", () => {
  for (const team of [HOSPITAL, AST]) {
    assert.equal(locate(team, [answer(team)]), "answered");
    assert.equal(locate(team, [due(team)]), "answered");
  }
});

test("the last answer stands, also when command noted it", () => {
  assert.equal(locate(FIRST, [due(FIRST), answer(AST, { ...FIRST, coming: false })]), "absent");
});
