import assert from "node:assert/strict";
import { test } from "node:test";
import { Counts, findPlace, sumByColour } from "../../../../pwa/src/state/count/counts.ts";
import { listLive } from "../../../../pwa/src/state/retraction.ts";
import cases from "../../../cases/counts.json" with { type: "json" };

const SHORT = { SLY: "SLY", SSS: "SSS", SSL: "SSL", FHS: "FHS", LTH: "LÞ", HLID: "HLIÐ" };
const plan = { posts: Object.entries(SHORT).map(([id, short]) => ({ id, short })) };
const START = Date.UTC(2026, 0);
const author = { phone: "p", role: "member" };
const sum = (read) => plan.posts.reduce((total, { id }) => total + read(id), 0);
const at = (tag, colour, more) => ({ tag, colour, post: "SSS", direction: "in", ...more });

function fold(counts) {
  const events = counts.flatMap(({ undone, ...data }, time) => {
    const count = { id: `c${time}`, type: "casualty.count", time: START + time, data, author };
    const retraction = { id: `r${time}`, type: "retract", time, data: { event: count.id }, author };
    return undone ? [count, retraction] : [count];
  });
  return new Counts(listLive(events.reverse()));
}

for (const { name, counts, ...expected } of cases) {
  test(name, () => {
    const known = fold(counts);
    const latest = [...known.trails.keys()].map((tag) => [tag, known.findLatest(tag)]);
    const present = plan.posts.map(({ id }) => [id, known.listPresent(id).length]);
    const folded = {
      people: Object.fromEntries(
        latest.map(([tag, c]) => [tag, [c.data.colour, findPlace(plan, c)]]),
      ),
      present: Object.fromEntries(present.filter(([, number]) => number)),
      untagged: sum(
        (post) => known.listPresent(post).filter((c) => known.untagged.includes(c)).length,
      ),
      remains: sum((post) => known.countRemains(post)),
      bystanders: latest.filter(([, count]) => count.data.bystander).map(([tag]) => tag),
    };
    assert.deepEqual(folded, expected);
  });
}

test("those present come red first, and the longest there first", () => {
  const known = fold([at("1", "green"), at("2", "red"), at(null, "yellow"), at("3", "red")]);
  assert.deepEqual(
    known.listPresent("SSS").map(({ data }) => data.tag),
    ["2", "3", null, "1"],
  );
});

test("a reassessed person is on the sheet once, in the new colour", () => {
  const known = fold([at("1", "yellow"), at("01", "red"), at(null, "green"), at(null, "green")]);
  const figures = sumByColour(known.listPassed("SSS", "in"));
  assert.deepEqual(figures, { red: 1, yellow: 0, green: 2, black: 0 });
});

test("a bystander stays one until a count says otherwise", () => {
  const trail = [at("1", "green", { bystander: true }), at("1", "green", { post: "FHS" })];
  assert.equal(fold(trail).findFlags("001").bystander, true);
  trail.push(at("1", "green", { bystander: false }));
  assert.equal(fold(trail).findFlags("001").bystander, false);
});
