// One phone, in a thread of its own: the app without its drawing, on an IndexedDB in memory.

import "./device.mjs";
import { parentPort } from "node:worker_threads";
import { refresh, startMirror } from "../../../pwa/src/app/mirror.ts";
import { setVisible } from "../../../pwa/src/store/clock.ts";
import { setWorldTime } from "./device.mjs";
import * as handing from "./handing.mjs";
import * as link from "./link.mjs";
import * as taps from "./taps.mjs";
import * as view from "./view.mjs";

const steps = {
  start: startMirror,
  stop() {},
  ...link.steps,
  ...taps.steps,
  ...view.steps,
  ...handing.steps,
};
setVisible(true);

parentPort.on("message", async ({ step, details, offset }) => {
  try {
    setWorldTime(offset);
    const value = await steps[step](details);
    await refresh();
    const recorded = taps.recorded.splice(0);
    parentPort.postMessage({ value, screen: view.describeScreen(), recorded });
  } catch (failure) {
    parentPort.postMessage({ failure: failure.stack });
  }
});
