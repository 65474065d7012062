import "../../../pwa/node_modules/fake-indexeddb/auto/index.mjs";
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { receivePush } from "../../../pwa/src/push/notification.ts";

/** WebKit ignores tags. Chromium forgets a notification if it is asked for its list meanwhile. */
function makeTray(engine) {
  globalThis.Notification = { prototype: engine === "chromium" ? { renotify: false } : {} };
  const [screen, drawing] = [new Set(), new Set()];
  return {
    list: () => [...screen].map(({ title, forgotten }) => (forgotten ? `lost ${title}` : title)),
    async showNotification(title, { tag }) {
      const card = { title, tag, close: () => screen.delete(card) };
      drawing.add(card);
      await pause(title.startsWith("slow") ? 60 : 10);
      drawing.delete(card);
      if (title === "refused") throw new TypeError("No permission");
      for (const old of screen) if (engine === "chromium" && old.tag === tag) old.close();
      screen.add(card);
    },
    async getNotifications() {
      for (const card of drawing) card.forgotten = engine === "chromium";
      return [...screen].filter((card) => !card.forgotten);
    },
  };
}

const push = (tray, title, incident, replaces = []) =>
  receivePush(tray, JSON.stringify({ incident, replaces, is: { title, body: "" } }));

for (const engine of ["chromium", "webkit"]) {
  test(`${engine}: a stand-down takes the place of its own call-out only`, async () => {
    const tray = makeTray(engine);
    await push(tray, "call a", "a");
    await push(tray, "call b", "b");
    await push(tray, "stand down a", "a");
    assert.deepEqual(tray.list(), ["call b", "stand down a"]);
  });

  test(`${engine}: a task takes the place of no call-out and no other task`, async () => {
    const tray = makeTray(engine);
    await push(tray, "call", "a");
    for (const title of ["one", "two"]) {
      const task = { kind: "task", event: title, within: "a", is: { title, body: "" } };
      await receivePush(tray, JSON.stringify(task));
    }
    assert.deepEqual(tray.list(), ["call", "one", "two"]);
  });

  test(`${engine}: pushes that come together take effect in order, and none is lost`, async () => {
    const tray = makeTray(engine);
    const pushes = [
      ["slow call a", "a"],
      ["slow call b", "b"],
      ["slow call c", "c"],
      ["stand down a", "a"],
      ["merged", "d", ["b"]],
    ];
    await Promise.all(pushes.map((message) => push(tray, ...message)));
    assert.deepEqual(tray.list(), ["slow call c", "stand down a", "merged"]);
  });
}

for (const [name, fault] of [
  ["hangs", () => new Promise(() => {})],
  ["fails", () => Promise.reject(new Error("No list"))],
]) {
  test(`a call-out is shown though the browser's list ${name}`, { timeout: 20_000 }, async () => {
    const tray = { ...makeTray("webkit"), getNotifications: fault };
    await push(tray, "call", "a");
    assert.deepEqual(tray.list(), ["call"]);
  });
}

test("a list that comes too late closes nothing", async () => {
  const tray = makeTray("webkit");
  const answer = Promise.withResolvers();
  await push({ ...tray, getNotifications: () => answer.promise }, "call", "a");
  answer.resolve(await tray.getNotifications());
  await pause(10);
  assert.deepEqual(tray.list(), ["call"]);
});

test("one that fails or hangs does not hold up the next", { timeout: 20_000 }, async () => {
  const tray = makeTray("chromium");
  await assert.rejects(push(tray, "refused", "a"));
  void push({ ...tray, showNotification: () => new Promise(() => {}) }, "stuck", "b");
  await push(tray, "call", "c");
  assert.deepEqual(tray.list(), ["call"]);
});
