import assert from "node:assert/strict";
import { test } from "node:test";
import { listMessages } from "../../../pwa/src/state/messages.ts";
import { listOpenTasks, listOwing } from "../../../pwa/src/state/receipts.ts";

const PHONES = {
  boss: { unit: "command", team: null },
  one: { unit: "fire", team: "1" },
  mate: { unit: "fire", team: "1" },
  two: { unit: "fire", team: "2" },
  cop: { unit: "police", team: null },
};
let time = 0;
const make = (phone, type, data = {}, rest = {}) => {
  const author = { phone, ...PHONES[phone] };
  return { time: time++, type, data, author, status: "sent", ...rest };
};
const heard = Object.keys(PHONES).map((phone) => make(phone, "callout.seen"));
const send = (data, rest) => make("boss", "message.send", data, { id: "m", ...rest });
const ack = (phone, state) => make(phone, "message.ack", { message: "m", state });

function listUnread(...more) {
  const events = [...heard, ...more];
  return listOwing(events, listMessages(events)[0], "read").map((t) => t.unit + (t.team ?? ""));
}
const listStates = (...more) => listOpenTasks([...heard, ...more]).map(({ state }) => state);

test("a message to all is owed by each team but the sender's, until one of its phones reads it", () => {
  assert.deepEqual(listUnread(send({})), ["fire1", "fire2", "police"]);
  assert.deepEqual(listUnread(send({}), ack("mate")), ["fire2", "police"]);
});

test("a message to a unit is owed by its teams, and one to a role by its holders", () => {
  assert.deepEqual(listUnread(send({ to: "fire" }), ack("two")), ["fire1"]);
  const take = make("cop", "checklist.take", { checklist: "gate" });
  assert.deepEqual(listUnread(send({ to: "gate" }), take), ["police"]);
});

test("a task is unsent, then unread, then undone, and then over", () => {
  const task = { to: "fire", task: true };
  assert.deepEqual(listStates(send(task, { status: "unsent" })), ["unsent"]);
  assert.deepEqual(listStates(send(task)), ["unread"]);
  assert.deepEqual(listStates(send(task), ack("one")), ["undone"]);
  assert.deepEqual(listStates(send(task), ack("one", "done")), []);
  assert.deepEqual(listStates(send({ to: "fire" })), []);
});

test("a task for everyone is open until each team has done it", () => {
  const some = [send({ task: true }), ack("one", "done"), ack("two", "done")];
  assert.deepEqual(listStates(...some), ["undone"]);
  assert.deepEqual(listStates(...some, ack("cop", "done")), []);
});
