// A phone's steps that reach for the server.

import { workerData } from "node:worker_threads";
import { lighten } from "../../../pwa/src/app/carried.ts";
import { session } from "../../../pwa/src/app/session.ts";
import { listLost } from "../../../pwa/src/state/situation.ts";
import { enrol } from "../../../pwa/src/sync/enrol.ts";
import { NoSignal, Refusal, server } from "../../../pwa/src/sync/http.ts";
import { SyncLoop } from "../../../pwa/src/sync/loop.ts";
import { returnLost } from "../../../pwa/src/sync/lost.ts";
import { drainAll, syncOnce } from "../../../pwa/src/sync/round.ts";
import { makeChance } from "../chance.mjs";
import { jumpClock } from "./device.mjs";
import { Radio } from "./radio.mjs";

const chance = makeChance(`${workerData.seed} link`);
const radio = new Radio(makeChance(`${workerData.seed} radio`));
server.origin = workerData.origin;

function bearWith(failure) {
  if (!(failure instanceof NoSignal || failure instanceof Refusal)) throw failure;
}

export const steps = {
  async enrol({ code, name }) {
    await enrol(code, name);
    await drainAll();
  },

  /** One exchange on a bad link. After the `last` of a beat, nothing is on its way. */
  async exchange({ last }) {
    const { plan } = session.value.account;
    if (workerData.jumps && chance.percent(10)) {
      jumpClock((chance.below(7200) - 3600) * 1000);
      radio.count("clock jumps");
    }
    radio.faulty = true;
    const poll = { seconds: 0.02, signal: new AbortController().signal };
    const rounds = [syncOnce(plan, chance.percent(30) ? poll : undefined)];
    // As the service worker or a second tab would.
    if (chance.percent(15)) rounds.push(syncOnce(plan));
    await Promise.all(rounds.map((round) => round.catch(bearWith)));
    if (chance.percent(50)) await lighten(session.value.account).catch(bearWith);
    radio.faulty = false;
    if (last) await radio.deliverLate();
  },

  /** Send and fetch everything, on a good link. */
  connect: drainAll,

  /** Command gives a restored server what it lacks. Returns how many the screen said that was. */
  async sendBack() {
    const { account, stored, log, situation } = session.value;
    await returnLost(account, stored);
    return listLost(log, situation).length;
  },

  /** From now on it syncs by its own timer. */
  runLoop() {
    new SyncLoop(session.value.account.plan, { follow: () => undefined, report() {} });
  },

  listFaults: () => radio.faults,
};
