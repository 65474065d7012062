import assert from "node:assert/strict";
import test from "node:test";
import { Spells } from "../../../pwa/src/state/spells.ts";

const author = { phone: "p" };
const word = (id, type, time, data) => ({ id, type, incident: "A", time, data, author });
const ALERT = { level: "alert", scope: "red" };
const EMERGENCY = { level: "emergency", scope: "red" };
const open = word("open", "incident.open", 100, ALERT);
const rise = word("rise", "incident.update", 200, { level: "emergency" });
const tick = (events, shown, after) => ({
  data: new Spells(events, shown).shown,
  time: 300,
  after,
});

test("without an incident a tick counts at once, and only at the level picked", () => {
  for (const after of [0, 50]) {
    const mark = tick([], ALERT, after);
    assert.ok(new Spells([], ALERT).isCurrent(mark));
    assert.ok(!new Spells([], EMERGENCY).isCurrent(mark));
  }
});

test("ahead of command a tick counts at once, and still when command follows", () => {
  const [before, ahead] = [tick([open], ALERT, 150), tick([open], EMERGENCY, 150)];
  for (const events of [[open], [open, rise]]) {
    assert.ok(new Spells(events, EMERGENCY).isCurrent(ahead));
    assert.ok(!new Spells(events, EMERGENCY).isCurrent(before));
  }
});

test("a level that returns by the radio is owed again", () => {
  const spells = new Spells([open, rise], ALERT);
  assert.ok(!spells.isCurrent(tick([open], ALERT, 150)));
  assert.ok(spells.isCurrent(tick([open, rise], ALERT, 250)));
});

test("this phone's own mark from an older app is for the level at its last sync", () => {
  const spells = new Spells([open, rise], EMERGENCY);
  assert.ok(!spells.isCurrent({ data: {}, time: 300, after: 150 }));
  assert.ok(spells.isCurrent({ data: {}, time: 300, after: 250 }));
});
