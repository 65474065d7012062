// The app's store, sync and folds without its screens, driven by lines of JSON from app_phone.py.

import "../../pwa/node_modules/fake-indexeddb/auto/index.mjs";
import { createInterface } from "node:readline";
import { Counts, findPlace } from "../../pwa/src/state/count/counts.ts";
import { PlanLog } from "../../pwa/src/state/incident.ts";
import { findSituation, listLost } from "../../pwa/src/state/situation.ts";
import { read, write } from "../../pwa/src/store/db.ts";
import { saveEntries } from "../../pwa/src/store/record.ts";
import { enrol } from "../../pwa/src/sync/enrol.ts";
import { server } from "../../pwa/src/sync/http.ts";
import { returnLost } from "../../pwa/src/sync/lost.ts";
import { drain } from "../../pwa/src/sync/round.ts";

server.origin = process.argv[2];
const readTrueTime = Date.now;
let clockError = 0;
Date.now = () => readTrueTime() + clockError;

async function look() {
  const [[account], stored] = await read((tx) =>
    Promise.all(["accounts", "events"].map((name) => tx.objectStore(name).getAll())),
  );
  const plan = await read((tx) =>
    tx.objectStore("plans").get([account.plan, account.device.revision]),
  );
  const log = new PlanLog(stored);
  const pick = await read((tx) => tx.objectStore("settings").get(`pick ${account.plan}`));
  const situation = findSituation(log, { now: readTrueTime(), lastSync: account.lastSync, pick });
  return { account, stored, plan, log, situation };
}

const steps = {
  enrol: (code) => enrol(code, "Sími"),
  sync: async () => drain((await look()).account.plan),
  setClock(error) {
    clockError = error;
  },
  async pick(since) {
    const key = `pick ${(await look()).account.plan}`;
    const pick = { level: "alert", scope: "red", exercise: false, since };
    await write((tx) => tx.objectStore("settings").put(pick, key));
  },
  async record(type, data, incident) {
    const { account, log, situation } = await look();
    const entry = { type, data, incident: incident ?? situation.incident.id };
    return (await saveEntries(account.plan, [entry], log.events))[0];
  },
  async returnLost() {
    const { account, stored } = await look();
    return returnLost(account, stored);
  },
  /** Become a phone of the first release that was never told of these events. */
  async forget(ids) {
    const { account } = await look();
    await write(async (tx) => {
      await Promise.all(ids.map((id) => tx.objectStore("events").delete([account.plan, id])));
      await tx.objectStore("accounts").put({ ...account, whole: undefined });
    });
  },
  async show() {
    const { stored, plan, log, situation } = await look();
    const counts = new Counts(situation?.events ?? []);
    const latest = [...counts.trails.keys()].map((tag) => [tag, counts.findLatest(tag)]);
    return {
      incident:
        situation?.incident?.closed === undefined ? (situation?.incident?.id ?? null) : null,
      picked: !!situation?.picked,
      people: Object.fromEntries(latest.map(([tag, count]) => [tag, findPlace(plan, count)])),
      lost: listLost(log, situation).length,
      refused: log.rejected.length,
      stored,
    };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const [step, ...given] = JSON.parse(line);
  console.log(JSON.stringify((await steps[step](...given)) ?? null));
}
