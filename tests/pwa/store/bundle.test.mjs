import assert from "node:assert/strict";
import { test } from "node:test";
import { BUNDLE_BYTES, readBundle, writeBundle } from "../../../pwa/src/store/carried/bundle.ts";
import { writeRescue } from "../../../pwa/src/store/rescue.ts";

const from = { id: "a", phone: "a", name: "Bíll 1", unit: "u", team: null, role: "member" };
const account = { plan: "keflavik", token: "t", device: from, offset: 0 };
const event = { id: "1", type: "log.line", data: { text: "Þ" }, author: from };
const rescue = await writeRescue(account, [event], Date.now());
const part = JSON.parse(rescue);
const bundle = { plan: "keflavik", from, heading: undefined, parts: [part], heard: [] };
const text = writeBundle(bundle);

const read = (file) => readBundle(Buffer.from(file), "keflavik");

test("a file reads the same however an editor has saved it", () => {
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  const indented = JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n");
  for (const file of [text, `\ufeff${text}`, wide, Buffer.from(wide).swap16(), indented]) {
    assert.deepEqual(read(file), bundle);
  }
});

test("any other file is refused with its cause", async () => {
  const foreign = JSON.parse(await writeRescue({ ...account, plan: "akureyri" }, [event], 0));
  const cases = [
    ["", "foreign"],
    ["null", "foreign"],
    ["tag;colour\n1;red", "foreign"],
    ["[".repeat(100_000) + "]".repeat(100_000), "foreign"],
    [rescue, "rescue"],
    [text.slice(0, -20), "damaged"],
    [text.replace("member", "chief"), "damaged"],
    [text.replace('"version":1', '"version":2'), "version"],
    [text.padEnd(BUNDLE_BYTES + 1), "large"],
    [writeBundle({ ...bundle, plan: "akureyri" }), "plan"],
    [writeBundle({ ...bundle, parts: [foreign] }), "plan"],
    [writeBundle({ ...bundle, parts: [{ ...part, content: "{}" }] }), "damaged"],
    [writeBundle({ ...bundle, from: { ...from, role: "king" } }), "damaged"],
    [writeBundle({ ...bundle, heading: { level: 3 } }), "damaged"],
    [writeBundle({ ...bundle, heard: [{ author: from, known: 1e300, events: [] }] }), "damaged"],
  ];
  for (const [file, reason] of cases)
    assert.throws(() => read(file), { reason }, file.slice(0, 99));
});
