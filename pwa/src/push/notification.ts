/** What the service worker does with a push, and with a tap on its notification. */

import { write } from "../store/db.ts";
import { pause } from "../sync/loop.ts";
import { drain, drainAll } from "../sync/round.ts";
import { readStoredSetting } from "./subscription.ts";
import { type Card, showInTurn } from "./tray.ts";

type Wording = { title: string; body: string };

/** See the server's `callout/messages.py`. */
export interface Message {
  plan?: string;
  kind?: string;
  time?: number;
  incident?: string;
  replaces?: string[];
  /** The push of one event, such as a task, has its id, and its incident as `within`. */
  event?: string;
  within?: string;
  is?: Wording;
  en?: Wording;
}

export const ICON = "/icons/icon-192.png";
const FALLBACK = {
  is: { title: "Gátlisti", body: "Opnaðu Gátlista til að sjá stöðuna." },
  en: { title: "Gátlisti", body: "Open Gátlisti to see what has changed." },
};
/** A database that hangs must not keep a call-out off the screen. */
const LANGUAGE_WAIT = 1000;

function parse(text: string | undefined): Message {
  try {
    return { ...JSON.parse(text ?? "") };
  } catch {
    return {};
  }
}

/** Always shows something: Apple withdraws permission after pushes that show nothing. */
export async function receivePush(registration: ServiceWorkerRegistration, text?: string) {
  const message = parse(text);
  await showInTurn(registration, makeCard(message));
  await fetchNews(message)
    .catch(() => requestSync(registration))
    .catch(() => {});
}

export async function readLanguage(): Promise<"is" | "en"> {
  const setting = readStoredSetting("language").catch(() => {});
  return (await Promise.race([setting, pause(LANGUAGE_WAIT)])) === "en" ? "en" : "is";
}

async function makeCard(message: Message): Promise<Card> {
  const lang = await readLanguage();
  const { title, body } = message[lang] ?? FALLBACK[lang];
  const options = {
    body,
    lang,
    icon: ICON,
    tag: message.event ?? message.incident ?? message.kind ?? "gatlisti",
    data: message,
    timestamp: message.time,
    // Without this, a stand-down would take the call-out's place in silence.
    renotify: true,
    requireInteraction: callsOut(message),
    vibrate: [400, 150, 400, 150, 400],
  };
  return { title, options, replaces: message.replaces };
}

function callsOut({ kind }: Message): boolean {
  return kind === "call" || kind === "change";
}

/** So that the checklist is there even if signal is gone by the time of the tap. */
function fetchNews({ plan }: Message): Promise<void> {
  return plan ? drain(plan) : drainAll();
}

export async function requestSync(registration: ServiceWorkerRegistration): Promise<void> {
  await (registration as { sync?: { register(tag: string): Promise<void> } }).sync?.register(
    "queue",
  );
}

/** Have the app show the plan and the incident that were tapped, of the several it may hold. */
export async function chooseTapped(message: Message): Promise<void> {
  const { plan } = message;
  const incident = callsOut(message) ? message.incident : message.within;
  if (!plan || !incident) return;
  await write(async (tx, { clock }) => {
    const offset = (await tx.objectStore("accounts").get(plan))?.offset ?? 0;
    const settings = tx.objectStore("settings");
    await settings.put({ id: plan, time: Date.now() + clock.adjust + offset }, "plan");
    await settings.put(incident, `incident ${plan}`);
  });
}
