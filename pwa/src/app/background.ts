/** What the app does about call-outs without being asked. */

import { computed, effect, signal } from "@preact/signals";
import { readCalled } from "../state/callout.ts";
import { HOUR, ofType } from "../state/events.ts";
import { saveEntries } from "../store/record.ts";
import { accounts } from "./mirror.ts";
import { go } from "./router.ts";
import { type Session, session } from "./session.ts";
import { reached, sendQueue } from "./syncing.ts";

const visible = signal(!document.hidden);
const recorded = new Set<string>();

function recordSeen({ account, device, plan, situation, stored, log }: Session): void {
  const incident = situation?.incident;
  if (!incident || incident.closed !== undefined || account.denied) return;
  const key = `${device.id} ${incident.id}`;
  if (recorded.has(key)) return;
  if (!readCalled(plan, situation.stage, incident.events).has(device.unit)) return;
  recorded.add(key);
  // One that is held or refused is not among the incident's events.
  const earlier = [...incident.events, ...stored.filter((e) => e.incident === incident.id)];
  if (ofType(earlier, "callout.seen").some((event) => event.author.id === device.id)) return;
  const entry = { type: "callout.seen", incident: incident.id, data: {} };
  // A failure raises no alarm, since the user has lost nothing. The next start tries again.
  saveEntries(account.plan, [entry], log.events).then(
    () => sendQueue(account.plan),
    () => {},
  );
}

export function startCallouts(): void {
  document.addEventListener("visibilitychange", () => {
    visible.value = !document.hidden;
  });
  effect(() => {
    const shown = session.value;
    if (shown && visible.value) recordSeen(shown);
  });

  // Again for each new enrolment, whenever signal returns and at each hour's first look: browsers
  // change their address without telling, and a restored server may have lost it.
  const occasion = computed(() => {
    const live = accounts.value.filter(({ plan, denied }) => !denied && reached.value[plan]);
    return live.map((account) => `${account.token} ${Math.floor(account.lastSync / HOUR)}`).join();
  });
  effect(() => {
    if (!occasion.value || globalThis.Notification?.permission !== "granted") return;
    import("./pushStatus.ts").then(
      ({ renew }) => renew(),
      () => {},
    );
  });

  navigator.serviceWorker?.addEventListener("message", ({ data }) => {
    if (data === "open-list") go("list");
  });
}
