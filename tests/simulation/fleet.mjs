// Runs the phones for `fleet.py`, each in a thread. A line of input lists steps, at most one for
// each phone. They are taken at the same time, and answered by a line with what each returned.

import { once } from "node:events";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { Worker } from "node:worker_threads";

// Bundled, because Node cannot run the screens' JSX as it stands.
const { build } = createRequire(import.meta.resolve("../../pwa/build.mjs"))("esbuild");
const { outputFiles } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["phone/main.mjs"],
  bundle: true,
  platform: "node",
  loader: { ".css": "empty" },
  write: false,
});

const phones = new Map();

async function take({ phone: name, ...order }) {
  if (order.step === "start") {
    phones.set(name, new Worker(outputFiles[0].text, { eval: true, workerData: order.details }));
  }
  const phone = phones.get(name);
  phone.postMessage(order);
  const [answer] = await once(phone, "message");
  if (order.step === "stop") await phone.terminate();
  return answer;
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await Promise.all(JSON.parse(line).map(take))));
}
process.exit();
