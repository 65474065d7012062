import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { initSync } from "../../../../pwa/node_modules/raptorq/raptorq.js";
import { Collector, makeFrames } from "../../../../pwa/src/screens/handover/code/fountain.ts";
import { drawFrame } from "../../../../pwa/src/screens/handover/code/modules.ts";
import { BUNDLE_BYTES } from "../../../../pwa/src/store/carried/bundle.ts";

const WASM = new URL("../../../../pwa/node_modules/raptorq/raptorq_bg.wasm", import.meta.url);
initSync(readFileSync(WASM));

const makeText = (bytes) => randomBytes(bytes).toString("hex");

async function collect(frames, collector = new Collector()) {
  for (const frame of frames) {
    const bytes = await collector.add(frame);
    if (bytes) return Buffer.from(bytes).toString();
  }
}

test("any half of the frames gives the bundle back, at any size", async () => {
  for (const text of ["{}", makeText(400), makeText(20_000), makeText(170_000)]) {
    const frames = (await makeFrames(text)).filter((_, index) => index % 2).reverse();
    assert.equal(await collect(frames), text);
  }
});

test("a frame seen twice is no progress, and another phone's code begins anew", async () => {
  const [first, second] = [makeText(5000), makeText(5000)];
  const [frames, collector] = [await makeFrames(first), new Collector()];
  await collect(frames.slice(0, 3), collector);
  const { progress } = collector;
  await collect(frames.slice(0, 3), collector);
  assert.ok(progress > 0.2 && collector.progress === progress);
  assert.equal(await collect(await makeFrames(second), collector), second);
});

test("a foreign, newer, damaged or oversized code is refused, and the next one is read", async () => {
  const text = makeText(2000);
  const [frames, collector] = [await makeFrames(text), new Collector()];
  const change = (index, byte) => [frames[0].with(index, byte), ...frames.slice(1)];
  const cases = [
    [[Buffer.from("https://example.org/#join=ABCD")], "foreign"],
    [change(2, 2), "version"],
    [change(7, 1), "large"],
    [change(11, 9), "damaged"],
    [[frames[0].slice(0, 100)], "damaged"],
    [change(100, frames[0][100] ^ 1), "damaged"],
    [await makeFrames(" ".repeat(BUNDLE_BYTES + 1)), "large"],
  ];
  for (const [spoilt, reason] of cases) {
    await assert.rejects(collect(spoilt, collector), { reason });
    assert.equal(await collect(frames, collector), text);
  }
  await assert.rejects(makeFrames(makeText(210_000)), { reason: "large" });
});

test("every frame has 85 modules a side and is half dark, so the code does not flash", async () => {
  for (const text of ["{}", makeText(5000)]) {
    for (const [turn, frame] of (await makeFrames(text)).entries()) {
      const rows = drawFrame(frame);
      const dark = rows.flat().filter(Boolean).length / 77 ** 2;
      assert.equal(rows.length, 85);
      assert.ok(Math.abs(dark - 0.5) < 0.05, `${dark} of frame ${turn} is dark`);
    }
  }
});
