import assert from "node:assert/strict";
import test from "node:test";
import { findOthers } from "../../../pwa/src/state/duties.ts";
import { listTalkGroups } from "../../../pwa/src/state/plan.ts";

const item = (id, list, parent) => ({ id, parent, who: list && { lists: [list] } });
const ITEMS = [
  item("fire", "brigade"),
  item("hose", undefined, "fire"),
  item("report"),
  item("carry", "brigade"),
  item("guard", "police", "carry"),
  item("count", "police"),
];
const others = (unit) => findOthers(ITEMS, [unit]).map(({ id }) => id);

test("a duty is for others unless it or one of its steps names the unit", () => {
  assert.deepEqual(others("police"), ["fire", "hose"]);
});

test("a list that does not name the unit has nothing for others", () => {
  assert.deepEqual(others("tower"), []);
});

test("a level's talk group replaces the usual one, and one with a condition follows it", () => {
  const talk_groups = [
    { when: ["alert", "emergency"], use: "split", condition: { is: "ef", en: "if" } },
    { when: ["alert"], use: "early" },
  ];
  const at = (stage) => listTalkGroups({ talk_group: "usual" }, { talk_groups }, stage);
  const names = ["alert", "emergency"].map((stage) => at(stage).map(({ use }) => use));
  assert.deepEqual(names, [
    ["early", "split"],
    ["usual", "split"],
  ]);
});
