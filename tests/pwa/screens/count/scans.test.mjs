import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../../../pwa/src/screens/count/pad/draft.ts";
import { Wedge } from "../../../../pwa/src/screens/count/scan/wedge.ts";
import { listReadings, readScan } from "../../../../pwa/src/state/count/misreads.ts";
import { fitsShapes } from "../../../../pwa/src/state/count/shapes.ts";
import { normaliseTag, showTag } from "../../../../pwa/src/state/count/tags.ts";
import cases from "../../../cases/scans.json" with { type: "json" };

test("scanned tags are shown, compared and doubted as on the server", () => {
  for (const [sent, ...read] of cases.shown) {
    assert.deepEqual([showTag(sent), normaliseTag(sent)], read);
  }
  for (const [sent, readings] of cases.readings) {
    assert.deepEqual(listReadings(sent).sort(), readings);
  }
  for (const [shapes, fitting, odd] of cases.shapes) {
    const found = [...fitting, ...odd].filter((tag) => fitsShapes(tag, shapes));
    assert.deepEqual(found, fitting);
  }
});

test("the plan's shapes settle what a scanner added, but never cut a digit off", () => {
  const read = (shapes) => ["A104233B", "104233D", "1000012", "X1"].map((s) => readScan(s, shapes));
  assert.deepEqual(read(["100000"]), ["104233", "104233", "1000012", "X1"]);
  assert.deepEqual(read(["100000", "?100000?"]), ["A104233B", "104233", "1000012", "X1"]);
  assert.deepEqual(read(), ["A104233B", "104233D", "1000012", "X1"]);
});

/** `keys` is a text, or a list of keys and of [key, code, shift]. */
function plugIn() {
  const draft = new Draft();
  const ended = [];
  const wedge = new Wedge(draft, {
    passedOver: String,
    onScanned: () => ended.push(draft.now.tag),
  });
  let timeStamp = 0;
  const send = (keys, gaps = [5]) => {
    timeStamp += 1000;
    [...keys].forEach((stroke, at) => {
      const [key, code = "", shiftKey = false] = [stroke].flat();
      timeStamp += gaps[at % gaps.length];
      wedge.type({ key, code, shiftKey, timeStamp }, false);
    });
    return draft.now.tag;
  };
  return { draft, wedge, ended, send };
}

test("a scanner's keys are read by their places only where the layout spoils them", () => {
  const star = ["(", "Digit8", true];
  for (const [keys, tag] of [
    [[..."IS", ["ö", "Minus"], ..."0042"], "IS-0042"],
    [[..."IS", ["+", "Minus"], ..."0042"], "IS-0042"],
    [[star, ..."18", ["þ", "Slash"], "7", star], "18/7"],
    [[["'", "BracketRight"], ..."C1104233"], "104233"],
    [[..."IS", ["-", "Slash"], ..."0042"], "IS-0042"],
    [[["Ö", "Minus", true], ..."12"], "Ö12"],
  ]) {
    assert.equal(plugIn().send(keys), tag);
  }
  assert.equal(plugIn().send([["ö", "Minus"], ..."12"], [200]), "ö12");
});

test("a pause ends a scan, even a short or a halting one, and not a person's typing", () => {
  const { draft, wedge, ended, send } = plugIn();
  send("41");
  assert.equal(send("410299", [5, 150, 5, 5]), "410299");
  assert.equal(draft.now.warning, "41");
  send("5", [200]);
  assert.equal(send("67", [200]), "567");
  assert.equal(send("4103"), "4103");
  wedge.pause();
  assert.deepEqual([draft.now.warning, ended], ["567", ["41", "410299", "4103"]]);
});
