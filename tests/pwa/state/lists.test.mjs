import assert from "node:assert/strict";
import test from "node:test";
import { listTalkGroups, putOwnFirst } from "../../../pwa/src/state/plan.ts";

const item = (id, list, parent) => ({ id, parent, who: list && { lists: [list] } });
const ITEMS = [
  item("fire", "brigade"),
  item("hose", undefined, "fire"),
  item("report"),
  item("carry", "brigade"),
  item("guard", "police", "carry"),
  item("count", "police"),
];
const arrange = (unit) => putOwnFirst(ITEMS, [unit]).map(({ id }) => id);

test("duties that are only for others go last, and steps stay with their duty", () => {
  assert.deepEqual(arrange("police"), ["report", "carry", "guard", "count", "fire", "hose"]);
});

test("a list that does not name the unit keeps its order", () => {
  assert.deepEqual(arrange("tower"), ["fire", "hose", "report", "carry", "guard", "count"]);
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
