import { saveEnrolment } from "../store/accounts.ts";
import { type Device, read } from "../store/db.ts";
import { NoSignal, requestJson } from "./http.ts";
import { drainAll } from "./round.ts";

/** Exchange an invite's code for a token. What the phone recorded before keeps its author. */
export async function enrol(code: string, name: string): Promise<Device> {
  // While the old token still has its rights. If this fails, the events go under the new one.
  await drainAll().catch(() => {});
  const accounts = await read((tx) => tx.objectStore("accounts").getAll());
  const former = accounts.flatMap((account) => account.former ?? []);
  const previous = [...accounts.map((account) => account.token), ...former].slice(0, 50);
  const body = { code, name, previous };
  const answer = await requestJson<{ token?: string; device?: Device; now: string }>("/enrol", {
    body,
  });
  if (!answer.token || !answer.device?.plan) throw new NoSignal();
  // By the server's clock: a choice of plan dated in the future would hide the next exercise.
  await saveEnrolment(answer.token, answer.device, Date.parse(answer.now) || undefined);
  return answer.device;
}
