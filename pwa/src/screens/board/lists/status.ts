/** What to say of one team, and which of it calls for action. */

import { formatDate, formatTime, nameOf } from "../../../i18n/format.ts";
import { byId, type Plan } from "../../../state/plan.ts";
import type { Resource } from "../../../state/resources.ts";
import { answers } from "../../callout/answerTexts.ts";
import { describeAnswer } from "../../callout/texts.ts";
import { statusNames } from "../../scene/texts.ts";
import { type Completion, isUncalled } from "../model.ts";
import type { View } from "../useBoard.ts";
import type { Team } from "./model.ts";
import { type kindNames, lists } from "./texts.ts";
import type { Whereabouts } from "./whereabouts.ts";

export type Kind = keyof typeof kindNames;
/** With a kind, it calls for action. */
export type Remark = { text: string; kind?: Kind };

/** The page names the day of the activation, so a time on that day needs no date. */
export function formatWithin({ plan, board }: View, time: string): string {
  const day = `${formatDate(plan, board.incident.opened)} `;
  const text = formatTime(plan, time);
  return text.startsWith(day) ? text.slice(day.length) : text;
}

export function isFinished({ done, skipped, total }: Completion): boolean {
  return done + skipped >= total;
}

/** A chief's desktop is always heard, so a team with other phones is judged by those. */
export function findSilence(row: Team): { since: string | null } | undefined {
  if (row.field_silent) return { since: row.field_sync ?? null };
  return row.silent === "no_sync" ? { since: row.last_sync } : undefined;
}

export function listRemarks(view: View, row: Team, where?: Whereabouts): Remark[] {
  const { plan, board } = view;
  const live = board.incident.open && !board.at;
  const remarks = live ? describeLive(view, row, where) : describePast(view, row);
  if (isUncalled(plan, row)) remarks.push({ text: lists.notCalled });
  return remarks;
}

/** Who is heard today, or was once on the way, says nothing of another time. */
function describePast(view: View, row: Team): Remark[] {
  if (!row.last_entry)
    return [{ text: lists.noEntry, kind: row.called_out && row.enrolled ? "silent" : undefined }];
  const text = lists.lastEntry(formatWithin(view, row.last_entry));
  return [...describeFetched(view, row), { text }];
}

function describeLive(view: View, row: Team, where?: Whereabouts): Remark[] {
  const { plan, board } = view;
  const remarks = where ? [describePlace(plan, where)] : describeFetched(view, row);
  const answered = remarks.length > 0;
  if (findAnswer(view, row)?.differing.length) {
    remarks.push({ text: answers.differs, kind: "absent" });
  }
  if (row.silent === "no_phone") return [...remarks, { text: lists.noPhone }];

  const silence = findSilence(row);
  const gone =
    where?.state === "absent" ||
    (where?.state === "checked_in" && where.resources.every((r) => r.status === "released"));
  // A phone goes into a pocket when its list is done.
  const awaited = row.called_out && !gone && !(isFinished(row) && row.last_entry);
  const since = silence?.since ?? "";
  if (silence && awaited) {
    const reached = Date.parse(since) >= Date.parse(board.incident.opened);
    const text = reached ? lists.silentSince(formatTime(plan, since)) : lists.notReached;
    remarks.unshift({ text, kind: "silent" });
  } else {
    const idle = row.done + row.skipped === 0;
    if (row.called_out && !answered && idle) remarks.push({ text: lists.noAnswer });
    if (since) remarks.push({ text: lists.synced(formatTime(plan, since)) });
  }
  const { phones = 0, heard = 0 } = row;
  if (phones > 1 && heard < phones) remarks.push({ text: lists.heard(heard, phones) });
  if (row.phones === undefined && row.last_entry) {
    remarks.push({ text: lists.lastEntry(formatTime(plan, row.last_entry)) });
  }
  return remarks;
}

function findAnswer(view: View, row: Team) {
  return view.answers.find(({ unit, team }) => unit === row.unit && team === row.team);
}

function describeFetched(view: View, row: Team): Remark[] {
  const answer = findAnswer(view, row)?.answer;
  if (!answer) return [];
  return answer.coming
    ? [{ text: lists.answered(formatWithin(view, answer.time)) }]
    : [{ text: describeAnswer(view.plan, answer), kind: "absent" }];
}

function describePlace(plan: Plan, where: Whereabouts): Remark {
  if (where.state === "checked_in") {
    return { text: [...new Set(where.resources.map((r) => describeResource(plan, r)))].join(", ") };
  }
  const { state, answer, time } = where;
  if (state === "answered") return { text: lists.answered(formatTime(plan, time)) };
  if (state === "late")
    return { text: lists.late(formatTime(plan, answer.arrival ?? time)), kind: state };
  const text = describeAnswer(plan, answer);
  if (state === "absent") return { text, kind: state };
  return { text: answer.arrival ? text : `${text} (${formatTime(plan, time)})` };
}

function describeResource(plan: Plan, { status, area }: Resource): string {
  const post = byId(plan.posts, byId(plan.checklists, area)?.post);
  return [statusNames[status], post?.short ?? nameOf(plan.checklists, area)]
    .filter(Boolean)
    .join(" · ");
}
