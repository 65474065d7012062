/** Background Sync, which the browser gives up after three tries. */

import { isByUser } from "../state/events.ts";
import { read } from "../store/db.ts";
import { deliverAll, listCarriers } from "../sync/carried.ts";
import { drainAll } from "../sync/round.ts";
import { ICON, readLanguage, requestSync } from "./notification.ts";
import { PUSH_SETTING, readStoredSetting } from "./subscription.ts";
import { showInTurn } from "./tray.ts";

const UNSENT = {
  is: { title: "Færslur komust ekki til skila", body: "Opnaðu Gátlista þegar samband næst." },
  en: { title: "Entries did not get through", body: "Open Gátlisti when you have signal." },
};

export async function sendInBackground(registration: ServiceWorkerRegistration, last: boolean) {
  try {
    await Promise.all([drainAll(), deliverAll()]);
  } catch (error) {
    // The browser grants more tries only while a page of the app is open.
    if (last) await requestSync(registration).catch(() => tellUser(registration));
    throw error;
  }
}

async function tellUser(registration: ServiceWorkerRegistration): Promise<void> {
  const queue = await read((tx) => tx.objectStore("events").index("queue").getAll());
  const waiting = queue.some(isByUser) || (await listCarriers()).length > 0;
  if (!waiting || !(await readStoredSetting(PUSH_SETTING))) return;
  const card = readLanguage().then((lang) => {
    const { title, body } = UNSENT[lang];
    return { title, options: { body, lang, icon: ICON, tag: "unsent" } };
  });
  await showInTurn(registration, card);
}
