/** All that may need command's attention. */

import { href } from "../../../app/router.ts";
import { may, readNow } from "../../../app/session.ts";
import { formatDuration, formatTime, nameOf, nameTeam } from "../../../i18n/format.ts";
import { say } from "../../../i18n/language.ts";
import { byId, namePost } from "../../../state/plan.ts";
import { listOpenTasks, type OpenTask } from "../../../state/receipts.ts";
import { findHeld } from "../../casualties/sources.ts";
import { awaitedRequests, openRequests, openRollCall } from "../../field/desk.tsx";
import { readLists } from "../lists/fold.ts";
import { listRows, type Row } from "../lists/rows.tsx";
import { measureSilence } from "../silence.ts";
import type { View } from "../useBoard.ts";
import type { Concern, Source } from "./concern.ts";
import { graveFlags, otherFlags } from "./flags.tsx";
import { gather } from "./lines.tsx";
import { attention as texts } from "./texts.ts";

/** In order of rank. */
const SOURCES: Source[] = [
  whileOpen(openRollCall),
  whileOpen(openRequests),
  graveFlags,
  whileOpen(tasks("unsent")),
  silentPosts,
  whileOpen(awaitedRequests),
  whileOpen(tasks("unread")),
  otherFlags,
  whileOpen(overdueDuties),
  whileOpen(notes),
  whileOpen(teams("silent")),
  whileOpen(teams("late")),
  whileOpen(teams("absent")),
  whileOpen(tasks("undone")),
  heldEntries,
];

export function listConcerns(view: View): Concern[] {
  return SOURCES.flatMap((source) => source(view));
}

function whileOpen(source: Source): Source {
  return (view) => (view.board.incident.open ? source(view) : []);
}

function silentPosts(view: View): Concern[] {
  const { plan, board } = view;
  const lines = (board.silent_posts ?? []).map((post) => ({
    key: post.post,
    title: `${namePost(plan, post.post)} ${measureSilence(view, post)}`,
    detail: post.phones
      .filter(({ stale }) => stale)
      .map(({ name, last_sync }) => (last_sync ? `${name} (${formatTime(plan, last_sync)})` : name))
      .join(", "),
    href: href("casualties", board.incident.id),
  }));
  return gather({ key: "posts", title: texts.silentPosts, urgent: true }, lines);
}

function tasks(wanted: OpenTask["state"]): Source {
  return ({ session, plan, board }) => {
    const events = findHeld(session, board.incident.id)?.incident.events ?? [];
    const current = board.incident.id === session.situation?.incident?.id;
    const lines = listOpenTasks(events)
      .filter(({ state }) => state === wanted)
      .map(({ message: { event } }) => ({
        key: event.id,
        title: event.data.text,
        detail: [
          nameOf(plan.checklists, event.data.to) || texts.everyone,
          formatDuration(readNow(session.account) - event.time),
        ].join(" · "),
        href: current ? href("log") : undefined,
      }));
    return gather({ key: wanted, title: texts[wanted], urgent: wanted === "unsent" }, lines);
  };
}

function teams(kind: Row["kinds"][number] & keyof typeof texts): Source {
  return (view) => {
    const lines = listRows(view)
      .teams.filter(({ kinds }) => kinds.includes(kind))
      .map((row) => ({ ...row, title: row.name, detail: row.alerts.join(" · ") }));
    return gather({ key: kind, title: texts[kind] }, lines);
  };
}

function locate(
  { plan, board }: View,
  duty: { checklist: string; team: string | null; item: string },
) {
  const { checklist, team, item } = duty;
  return {
    who: nameTeam(plan, { unit: checklist, team }),
    duty: say(byId(plan.checklists, checklist)?.items[item]?.text) || item,
    href: href("teams", board.incident.id, checklist, team ?? ""),
  };
}

function overdueDuties(view: View): Concern[] {
  const lines = readLists(view).overdue.map((late) => {
    const { who, duty, href } = locate(view, late);
    const detail = `${duty} · ${texts.due(formatTime(view.plan, late.due))}`;
    return { key: href + late.item, title: who, detail, href };
  });
  return gather({ key: "overdue", title: texts.overdue }, lines);
}

function notes(view: View): Concern[] {
  const lines = readLists(view)
    .notes.filter(({ current, routine }) => current && !routine)
    .map((note) => {
      const { who, duty, href } = locate(view, note);
      const skipped = note.state === "skipped" && texts.skipped;
      return {
        key: note.id,
        title: [skipped, note.note].filter(Boolean).join(": "),
        detail: `${who} · ${formatTime(view.plan, note.time)} · ${duty}`,
        href,
      };
    });
  return gather({ key: "notes", title: texts.notes }, lines);
}

function heldEntries({ session, board: { held } }: View): Concern[] {
  if (held === 0) return [];
  const link = may(session, "command") ? href("command", "held") : undefined;
  return [{ key: "held", title: texts.held, count: held, digest: texts.heldHelp, href: link }];
}
