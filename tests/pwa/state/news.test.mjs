import assert from "node:assert/strict";
import test from "node:test";
import { PlanLog } from "../../../pwa/src/state/incident.ts";
import { findNews } from "../../../pwa/src/state/news.ts";
import { findSituation } from "../../../pwa/src/state/situation.ts";
import { Spells } from "../../../pwa/src/state/spells.ts";

/** A phone that hears events, and takes in whatever it is shown. */
function makePhone(phone = "team") {
  const events = [];
  let seen;
  const look = (pick) => {
    const situation = findSituation(new PlanLog(events), { now: 100, lastSync: 0, pick });
    const spells = new Spells(situation.events, situation.details);
    const news = findNews(situation, spells, phone, seen);
    seen = news.word;
    return news;
  };
  const hear = (type, data, incident = "first") => {
    const author = { id: "command", phone: "command", role: "command" };
    const time = 10 + events.length;
    events.push({ id: `${time}`, type: `incident.${type}`, incident, time, data, author });
  };
  return { hear, look };
}

function makeCalledPhone(name) {
  const phone = makePhone(name);
  phone.hear("open", { level: "alert", exercise: true });
  assert.equal(phone.look().kind, "own");
  return phone;
}

test("a new level is news once, and other details never are", () => {
  const { hear, look } = makeCalledPhone();
  hear("update", { on_board: 9 });
  assert.equal(look().kind, "none");
  hear("update", { level: "emergency" });
  assert.deepEqual([look().kind, look().kind, look().word.before], ["news", "none", "alert"]);
});

test("a level that went and came back while the phone heard nothing is news", () => {
  const { hear, look } = makeCalledPhone();
  hear("update", { level: "emergency" });
  hear("update", { level: "alert" });
  assert.equal(look().kind, "news");
});

test("a stand-down and a reopening are news, but not to the commander who made them", () => {
  for (const [name, kind] of [
    ["team", "news"],
    ["command", "own"],
  ]) {
    const { hear, look } = makeCalledPhone(name);
    for (const type of ["close", "reopen"]) {
      hear(type, {});
      assert.equal(look().kind, kind);
    }
  }
});

test("a real call-out that takes over from an exercise is news", () => {
  const { hear, look } = makeCalledPhone();
  hear("open", { level: "alert", exercise: false }, "second");
  assert.equal(look().kind, "news");
});

test("command's word is news after a pick by hand only if it is another level", () => {
  for (const [level, kind] of [
    ["alert", "own"],
    ["emergency", "news"],
  ]) {
    const { hear, look } = makePhone();
    const pick = { level: "alert", scope: null, exercise: false, since: 5 };
    assert.equal(look(pick).kind, "own");
    hear("open", { level, exercise: false });
    assert.equal(look(pick).kind, kind);
  }
});
