/** How far a message has got. Who lacks it comes first, and the rest is folded away. */

import { may, type Session } from "../../app/session.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import { readCalled } from "../../state/callout.ts";
import type { Message } from "../../state/messages.ts";
import { listHeard, listOwing, type Team } from "../../state/receipts.ts";
import { compareNames } from "../../state/sorting.ts";
import { inbox } from "./inboxTexts.ts";
import { journal } from "./logTexts.ts";

const BRIEF = 2;

type Row = [label: string, names: string[]];

export function Receipts({ session, message }: { session: Session; message: Message }) {
  const { event, read } = message;
  if (event.status === "unsent") {
    return (
      <p class="notice alarm" role="status">
        {journal.notSent}
      </p>
    );
  }
  // Other phones hear only their own unit's receipts.
  const owing = may(session, "chief") ? listMissing(session, message) : [];
  const rows = [...owing, ...listGiven(session, message)].filter(([, names]) => names.length > 0);
  const [first] = rows;
  const nobody = read.size === 0 && may(session, "chief");
  const brief = nobody ? journal.nobodyRead : first && abridge(first);
  const style =
    nobody || (first && owing.slice(0, 2).includes(first)) ? "receipts owed" : "receipts";
  if (!brief) return null;
  if (!first || (rows.length === 1 && first[1].length <= (nobody ? 1 : BRIEF))) {
    return <p class={style}>{brief}</p>;
  }
  return (
    <details class={style}>
      <summary>{brief}</summary>
      {rows.map(([label, names]) => (
        <p key={label}>
          <b>{`${label} (${names.length}): `}</b>
          {names.join(", ")}
        </p>
      ))}
    </details>
  );
}

function abridge([label, names]: Row): string {
  const rest = names.length > BRIEF ? journal.others(names.length - BRIEF) : "";
  return `${label}: ${names.slice(0, BRIEF).join(", ")}${rest}`;
}

function listMissing({ plan, situation }: Session, message: Message): Row[] {
  const { events = [], stage = "" } = situation ?? {};
  const { to, task } = message.event.data;
  const name = (teams: Team[]) => teams.map((team) => nameTeam(plan, team)).sort(compareNames);
  const unread = name(listOwing(events, message, "read"));
  const undone = task ? name(listOwing(events, message, "done")) : [];
  const called = readCalled(plan, stage, events);
  const heard = new Set(listHeard(events).map(({ unit }) => unit));
  const unheard = plan.checklists
    .filter(({ id, kind }) => !to && kind === "unit" && called.has(id) && !heard.has(id))
    .map(({ id }) => ({ unit: id, team: null }));
  return [
    [journal.unread, unread],
    [journal.undone, undone.filter((team) => !unread.includes(team))],
    [journal.unheard, name(unheard)],
  ];
}

function listGiven({ plan }: Session, { read, done }: Message): Row[] {
  const name = (acks: Message["read"]) =>
    [...acks.values()].map(({ author, time }) =>
      [author.name, author.team && `(${author.team})`, formatTime(plan, time)]
        .filter(Boolean)
        .join(" "),
    );
  return [
    [`✓ ${inbox.done}`, name(done)],
    [`✓ ${inbox.read}`, name(new Map([...read].filter(([phone]) => !done.has(phone))))],
  ];
}
