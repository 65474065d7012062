import assert from "node:assert/strict";
import { test } from "node:test";
import { countUnaccounted } from "../../../../pwa/src/state/activation.ts";
import { normaliseTag } from "../../../../pwa/src/state/count/tags.ts";
import cases from "../../../cases/tags.json" with { type: "json" };

test("tags compare as they do on the server", () => {
  for (const [typed, tag] of cases) assert.equal(normaliseTag(typed), tag);
});

test("a tag that does not print accounts for nobody", () => {
  const events = ["7", "\u200d"].map((tag) => ({ type: "casualty.count", data: { tag } }));
  assert.equal(countUnaccounted({ details: { on_board: 5 }, events }), 4);
});
