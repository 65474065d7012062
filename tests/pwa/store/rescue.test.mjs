import assert from "node:assert/strict";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { DAY } from "../../../pwa/src/state/events.ts";
import { listParts, writeRescue } from "../../../pwa/src/store/rescue.ts";

const NOW = 100 * DAY;
const account = { plan: "keflavik", token: "secret", device: { phone: "a" }, offset: 0 };
const make = (own, more) => ({
  id: `${own}`,
  own,
  status: "unsent",
  time: NOW,
  data: {},
  author: { id: "a" },
  ...more,
});
const many = (length, more) => Array.from({ length }, (_, n) => make(n + 1, more?.(n)));

test("a file takes all that is unsent and what was lately sent, and only the phone's own", () => {
  const stored = [
    make(5, { status: "sent", time: NOW - 6 * DAY }),
    make(1, { time: 0 }),
    make(2, { status: "sent", time: NOW - 8 * DAY }),
    make(3, { status: "rejected" }),
    make(undefined, { status: "sent" }),
  ];
  assert.deepEqual(listParts(stored, NOW), [[stored[1], stored[0]]]);
});

for (const [name, events] of [
  ["many events", many(12_000)],
  ["long notes", many(600, () => ({ data: { note: '"þ'.repeat(2000) } }))],
  ["many authors", many(250, (n) => ({ author: { id: `${n}` } }))],
]) {
  test(`${name} are split into files that the server takes, with none left out`, async () => {
    const ids = [];
    for (const part of listParts(events, NOW)) {
      const text = await writeRescue(account, part, NOW);
      const { check, content } = JSON.parse(text);
      const { batches } = JSON.parse(content);
      const held = batches.flatMap((batch) => batch.events.map((event) => event.id));
      assert.ok(text.length < 4 * 1024 * 1024 && held.length <= 10_000 && batches.length <= 100);
      assert.match(text, /^[ -~\n]*$/);
      assert.equal(Number.parseInt(check, 16), crc32(content));
      ids.push(...held);
    }
    assert.deepEqual(
      ids,
      events.map((event) => event.id),
    );
  });
}
