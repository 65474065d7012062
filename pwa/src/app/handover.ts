/** What the hand-over screens call: give, receive, and go along with the other phone. */

import {
  compareHeadings,
  describeSituation,
  foldWords,
  type Heading,
  type Joined,
} from "../state/carried/heading.ts";
import { isCarried } from "../state/carried/shown.ts";
import { type Author, DAY, type LogEvent } from "../state/events.ts";
import type { Pick } from "../state/situation.ts";
import { openPart, readBundle, writeBundle } from "../store/carried/bundle.ts";
import { gather } from "../store/carried/give.ts";
import { saveBundle } from "../store/carried/take.ts";
import { saveSetting } from "./actions.ts";
import { carried, sendParts, showLoad, startCarrying } from "./carried.ts";
import { readNow, type Session, sessions } from "./session.ts";

export interface Gift {
  text: string;
  entries: number;
  /** False if some were left out, to keep within what a phone takes. */
  whole: boolean;
}

export async function give({ account, device, log, situation }: Session): Promise<Gift> {
  await startCarrying();
  const now = readNow(account);
  // What is held here may have a place on the other phone.
  const belongs = (event: LogEvent) => {
    const place = log.timeline.place(event);
    return place ? place === situation?.incident?.id : event.time > now - DAY;
  };
  const confirmed = situation ? log.events.filter((e) => e.status === "sent" && belongs(e)) : [];
  const { parts, heard, whole } = await gather(account, confirmed, now);
  const { id, phone, name, unit, team, role } = device;
  const [from, heading] = [{ id, phone, name, unit, team, role }, describeSituation(situation)];
  const lists = [...parts.map((part) => openPart(part).ids), ...heard.map((run) => run.events)];
  const text = writeBundle({ plan: account.plan, from, heading, parts, heard });
  return { text, entries: lists.flat().length, whole };
}

export interface Receipt {
  from: Author;
  heading?: Heading;
  /** The entries that the phone did not have, and those of them that its role may see. */
  saved: number;
  shown: number;
}

/** Saves all of it or nothing. Rejects with a `BundleError` if it cannot be taken. */
export async function receive({ account, stored }: Session, bytes: Uint8Array): Promise<Receipt> {
  const bundle = readBundle(bytes, account.plan);
  await startCarrying();
  const fresh = await saveBundle(bundle, stored, readNow(account));
  await showLoad();
  sendParts();
  const { log } = sessions.value.find((entry) => entry.account.plan === account.plan) ?? {};
  const shown = log?.events.filter((event) => isCarried(event) && fresh.has(event.id)).length ?? 0;
  return { from: bundle.from, heading: bundle.heading, saved: fresh.size, shown };
}

export interface Offer {
  kind: "join" | "level";
  heading: Heading;
  from: Author;
}

/** From the giver's screen, or from command's own words among what is carried: the later one. */
export function findOffer(session: Session, { from, heading: told }: Receipt): Offer | undefined {
  const { account, plan, log, situation } = session;
  const words = foldWords(log.events, carried.value.get(account.plan) ?? [], readNow(account));
  const mine = describeSituation(situation);
  return [told, words]
    .flatMap((heading) => {
      const kind = heading && compareHeadings(plan, log, mine, heading);
      return kind ? { kind, heading, from } : [];
    })
    .sort((a, b) => b.heading.stated - a.heading.stated)[0];
}

/** As if the user had picked the level by hand, so command's next word takes over. */
export async function accept(session: Session, { kind, heading, from }: Offer): Promise<void> {
  const { account, log, situation } = session;
  const { level, scope = null, exercise } = heading;
  const known = kind === "join" ? log.timeline.find(heading.incident) : undefined;
  const { since, incident, basis } = (kind === "level" && describeSituation(situation)) || heading;
  const pick: Pick = { level, scope, exercise, since, incident, basis };
  if (kind === "join" && incident) {
    const joined: Joined = { heading: { ...heading, scope }, from, time: readNow(account) };
    if (!known) await saveSetting(`joined ${account.plan}`, joined);
    await saveSetting(`incident ${account.plan}`, known?.id ?? incident);
  }
  // In an incident that the phone knows, it needs no pick, and one from elsewhere must go.
  await saveSetting(`pick ${account.plan}`, known ? undefined : pick);
}
