import assert from "node:assert/strict";
import { test } from "node:test";
import { countUnaccounted, proposeScope } from "../../../pwa/src/state/activation.ts";
import { listMessages } from "../../../pwa/src/state/messages.ts";
import { listResources } from "../../../pwa/src/state/resources.ts";
import cases from "../../cases/scene.json" with { type: "json" };

const complete = (events) => events.map((e, time) => ({ ...e, time, author: { phone: e.phone } }));

for (const { name, events, expected } of cases.resources) {
  test(name, () => {
    const found = listResources(complete(events));
    const shown = found.map(({ call_sign, status, area, facts }) => ({
      call_sign,
      status,
      area,
      facts,
    }));
    assert.deepEqual(shown, expected);
  });
}

for (const { name, events, expected } of cases.messages) {
  test(name, () => {
    const found = listMessages(complete(events));
    assert.deepEqual(
      found.map((m) => ({ read: [...m.read.keys()], done: [...m.done.keys()] })),
      expected,
    );
  });
}

test("the scope follows the plan's thresholds, if it has any", () => {
  const scopes = [{ id: "a", max_on_board: 5 }, { id: "b", max_on_board: 55 }, { id: "c" }];
  const proposed = [null, 0, 5, 6, 55, 56].map((n) => proposeScope({ scopes }, n));
  assert.deepEqual(proposed, [undefined, "a", "a", "b", "b", "c"]);
  assert.equal(proposeScope({ scopes: [{ id: "c" }] }, 9), undefined);
});

test("only tagged people from on board are accounted for, and seats are not people", () => {
  const counts = [
    { tag: "01" },
    { tag: "1" },
    { tag: null },
    { tag: "2" },
    { tag: "2", bystander: true },
    { tag: "3", remains: true },
  ];
  const events = counts.map((data) => ({ type: "casualty.count", data }));
  assert.equal(countUnaccounted({ details: { on_board: 4 }, events }), 3);
  assert.equal(countUnaccounted({ details: { seats: 4 }, events }), undefined);
});
