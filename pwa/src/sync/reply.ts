/** Save the server's answer to a sync, in one transaction. */

import { MINUTE } from "../state/events.ts";
import { changeAccount } from "../store/accounts.ts";
import { readClock, releaseClock } from "../store/clock.ts";
import type { Account, Meta, StoredEvent, Writing } from "../store/db.ts";
import type { Reply } from "./protocol.ts";
import { markLost, purge, takeStock } from "./stock.ts";

const ACKNOWLEDGED = ["stored", "duplicate", "held"];
const REVISIONS_WANTED = 10;
const SLACK = 1000;

/** `sender` is the account as it was when `batch` was sent, at `sentAt` by the steady clock. */
export function saveReply(
  sender: Account,
  batch: StoredEvent[],
  reply: Reply,
  sentAt?: number,
): Promise<void> {
  return changeAccount(sender, async (account, tx, meta) => {
    const { plan } = account;
    const events = tx.objectStore("events");
    const now = Date.parse(reply.now);
    const put = (event: StoredEvent) => events.put({ ...event, change: meta.change });
    const drop = (id: string) => {
      meta.generation += 1;
      return events.delete([plan, id]);
    };
    const acknowledge = ({ lost, ...event }: StoredEvent, time: string, queued?: StoredEvent) => {
      const sent = { ...event, status: "sent", time: Date.parse(time) } as const;
      // One that had to follow an event from the far future must not take all later ones along.
      const plausible = sent.time < now + 5 * MINUTE;
      if (queued && !queued.settled && plausible) account.latest = { at: sent.at, time: sent.time };
      return put(sent);
    };
    // An acknowledgement counts only together with its cursor, which is what later reveals a
    // restored server. If another tab has moved the cursor, the batch simply goes again.
    const current = account.cursor === sender.cursor && account.restart === sender.restart;
    if (current && reply.reset) await markLost(tx, plan, now, meta);

    const results = new Map(reply.results.map((result) => [result.id, result]));
    await Promise.all(
      batch.map(({ queued, ...event }) => {
        const { status = "", reason, time, erased } = results.get(event.id) ?? {};
        // What was once accepted stays on the screens, until command gives it back to the server.
        if (status === "rejected" && event.lost)
          return current && put({ ...event, status: "sent" });
        if (status === "rejected") return put({ ...event, status, reason });
        if (!current || !ACKNOWLEDGED.includes(status)) return undefined;
        return erased ? drop(event.id) : acknowledge(event, time ?? event.at, event);
      }),
    );
    if (!current) return;

    await Promise.all(
      reply.events.map(async (event) => {
        const known = await events.get([plan, event.id]);
        if (event.erased || event.type === "erased") return known && drop(known.id);
        const own = { plan, own: known?.own, status: "sent", time: 0, change: 0 } as const;
        return acknowledge({ ...event, ...own }, event.time, known?.queued ? known : undefined);
      }),
    );
    for (const { erased, ...close } of reply.events) {
      if (erased) await purge(tx, plan, { ...close, ...erased }, results, meta);
    }

    await setClock(tx, account, meta, now, sentAt);
    await takeStock(tx, account, reply, meta);
    account.cursor = reply.cursor;
    account.more = reply.more;
    account.denied = undefined;
    const pinned = reply.events.flatMap((event) => event.revision ?? []);
    account.revisions = [...(account.revisions ?? []), ...pinned].slice(-REVISIONS_WANTED);
    if (!reply.more) account.lastSync = now;
  });
}

/** The offset changes only when an answer contradicts it, so that a slow link cannot sway it. */
async function setClock(tx: Writing, account: Account, meta: Meta, now: number, sentAt?: number) {
  const time = readClock(meta.clock);
  const [least, most] = [now - time, now - (sentAt ?? time)];
  if (account.offset < least - SLACK || account.offset > most + SLACK) account.offset = least;
  if ((await tx.objectStore("events").index("queue").count()) > 0) return;
  const moved = releaseClock(meta.clock);
  if (!moved) return;
  const accounts = tx.objectStore("accounts");
  for (const other of await accounts.getAll()) {
    await accounts.put({ ...other, offset: other.offset - moved });
  }
  account.offset -= moved;
}
