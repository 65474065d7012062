import assert from "node:assert/strict";
import test from "node:test";
import { compareNames } from "../../../pwa/src/state/sorting.ts";

test("names follow the Icelandic alphabet, and numbers their size", () => {
  const names = [
    "Axel",
    "ásta",
    "Bíll 2",
    "Bíll 10",
    "Eðna",
    "Eir",
    "Unnur",
    "Þóra",
    "Ægir",
    "Örn",
  ];
  assert.deepEqual(names.toReversed().sort(compareNames), names);
});
