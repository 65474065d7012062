import assert from "node:assert/strict";
import { test } from "node:test";
import { describeCorrection, guessFollowers } from "../../../../pwa/src/state/count/correcting.ts";
import { describeLeaving } from "../../../../pwa/src/state/count/counting.ts";
import { Counts } from "../../../../pwa/src/state/count/counts.ts";
import { findDoubt } from "../../../../pwa/src/state/count/doubts.ts";

const at = (tag, colour, more) => ({ tag, colour, post: "SSS", direction: "in", ...more });
const out = (tag, colour, more) => at(tag, colour, { direction: "out", ...more });
const type = "casualty.count";
const fold = (...counts) =>
  new Counts(counts.map((data, time) => ({ id: `c${time}`, type, time, data, status: "sent" })));

function correct(known, index, change) {
  const entry = known.all[index];
  const { likely } = guessFollowers(known, entry);
  return describeCorrection(known, entry, { ...entry.data, ...change }, likely);
}

function apply(known, recounts) {
  return fold(...known.all.map((count) => (recounts.find(({ of }) => of === count) ?? count).data));
}

test("a reassessment keeps a person's place in the queue, and a return does not", () => {
  const stay = [at("1", "yellow"), at("2", "red"), at("3", "red"), at("1", "red"), at("2", "red")];
  const list = (known) => known.listPresent("SSS").map(({ data }) => data.tag);
  assert.deepEqual(list(fold(...stay)), ["1", "2", "3"]);
  assert.deepEqual(list(fold(...stay, out("1", "red"), at("1", "red"))), ["2", "3", "1"]);
});

test("the untagged person who was picked is the one who leaves", () => {
  const came = [1, 2].map((number) => at(null, "red", { number }));
  const known = fold(...came);
  const [stayed] = fold(...came, describeLeaving(known, known.all[1])).listPresent("SSS");
  assert.equal(stayed.data.number, 1);
});

test("a count out follows its count in to the right tag, but not the other way round", () => {
  const known = fold(at("1", "red"), out("1", "red"));
  assert.equal(guessFollowers(known, known.all[0]).sure, true);
  assert.deepEqual([...apply(known, correct(known, 0, { tag: "2" })).trails.keys()], ["2"]);
  assert.deepEqual(guessFollowers(known, known.all[1]), { likely: [], sure: false });
});

test("another post's counts of a wrong tag stay unless the user says so", () => {
  const known = fold(out("1", "red", { post: "SLY" }), at("1", "green"), out("1", "green"));
  assert.equal(guessFollowers(known, known.all[1]).sure, false);
  const ids = correct(known, 1, { tag: "2" }).map(({ data }) => data.corrects);
  assert.deepEqual(ids, ["c1", "c2"]);
});

test("a corrected colour reaches its copies, and stops at a reassessment", () => {
  const copy = { colour_copied: true };
  const known = fold(at("1", "green"), out("1", "green", copy), at("1", "yellow"));
  const colours = apply(known, correct(known, 0, { colour: "red" })).all.map((c) => c.data.colour);
  assert.deepEqual(colours, ["red", "red", "yellow"]);
  const chosen = apply(known, correct(known, 1, { colour: "red" }));
  assert.equal(chosen.recolour(chosen.all[1]).data.colour, "red");
});

test("a bystander's flag reaches the latest count, which the board reads", () => {
  const known = fold(at("1", "green"), out("1", "green"));
  assert.equal(apply(known, correct(known, 0, { bystander: true })).all[1].data.bystander, true);
});

test("a tag for someone who has left takes both of their untagged counts", () => {
  const [first, second] = [{ number: 1 }, { number: 2 }];
  const known = fold(at(null, "red", first), at(null, "red", second), out(null, "red", first));
  const after = apply(known, correct(known, 0, { tag: "9" }));
  assert.equal(after.findTrail("9").length, 2);
  assert.equal(after.all[0].data.replaces, "c0");
  assert.deepEqual(after.listPresent("SSS"), [after.all[1]]);
});

test("two phones that correct one untagged count leave one person", () => {
  const [{ data }] = correct(fold(at(null, "red")), 0, { colour: "yellow" });
  assert.equal(fold(data, data).listPresent("SSS").length, 1);
});

test("normal work raises no question", () => {
  const known = fold(out("1", "red", { post: "SLY" }), at("2", "yellow"), at("3", "black"));
  const normal = [
    at("1", "yellow"),
    at("2", "red"),
    at("2", "black"),
    at("9", "green"),
    at("3", "black", { post: "SSL" }),
    at(null, "black", { post: "SSL" }),
    at("2", "black", { post: "SSL", remains: true }),
    out("2", "yellow"),
    out(null, "green"),
    ...["SLY", "HLID", "FHS"].map((post) => out("9", "green", { post })),
  ];
  for (const data of normal) assert.equal(findDoubt(known, data, true), undefined, data);
  assert.equal(findDoubt(known, out("9", "green"), false), undefined);
});

test("an unlikely count raises one, with the like tags that are here", () => {
  const known = fold(at("1043", "red"), at("1035", "green"), at("2000", "red"), at("3", "black"));
  const ask = (data) => findDoubt(known, data, true);
  assert.equal(ask(at(null, "green", { post: "SSL" })).kind, "living");
  assert.equal(ask(at("1043", "black", { post: "SSL" })).kind, "died");
  assert.equal(ask(at("3", "red")).kind, "revived");
  assert.equal(ask(out("1043", "green")).kind, "milder");
  const near = ask(out("1034", "green")).near.map(({ data }) => data.tag);
  assert.deepEqual(near, ["1035", "1043"]);
});
