/** Put notifications on screen in the order they came, each in the place of those it outdates. */

import { pause } from "../sync/loop.ts";

export interface Card {
  title: string;
  options: NotificationOptions & { tag: string };
  /** The tags of other notifications that it makes out of date. */
  replaces?: string[];
}

/** Neither a list nor an earlier notification that hangs may keep a call-out off the screen. */
const LIST_WAIT = 1000;
const TURN_WAIT = 5000;

let turn: Promise<unknown> = Promise.resolve();

/** One at a time: Chromium forgets a notification that is being drawn when its list is read. */
export function showInTurn(registration: ServiceWorkerRegistration, coming: Promise<Card>) {
  const shown = turn.then(async () => {
    const card = await coming;
    await closeOutdated(registration, card).catch(() => {});
    await registration.showNotification(card.title, card.options);
  });
  turn = turn.then(() => Promise.race([shown.catch(() => {}), pause(TURN_WAIT)]));
  return shown;
}

async function closeOutdated(registration: ServiceWorkerRegistration, card: Card): Promise<void> {
  // A browser without `renotify` replaces in silence or, on an iPhone, not at all.
  const own = "renotify" in Notification.prototype ? [] : [card.options.tag];
  const tags = [...own, ...(card.replaces ?? [])];
  if (tags.length === 0) return;
  const listed = await Promise.race([registration.getNotifications(), pause(LIST_WAIT)]);
  for (const old of listed ?? []) if (tags.includes(old.tag)) old.close();
}
