import { listWords } from "../../i18n/checklist.ts";
import { formatTime } from "../../i18n/format.ts";
import { PastMark } from "../../ui/PastMark.tsx";
import { sayDuty, WhoLabel } from "../../ui/WhoLabel.tsx";
import { formatWithin } from "../board/lists/status.ts";
import type { MarkedItem } from "../board/model.ts";
import type { View } from "../board/useBoard.ts";
import type { Column, Line } from "./duties.ts";
import { teams } from "./texts.ts";

export interface LayoutProps {
  view: View;
  columns: Column[];
  lines: Line[];
}

export function DutyText({ item }: { item: MarkedItem }) {
  return (
    <>
      <WhoLabel item={item} />
      {sayDuty(item)} {item.if_applicable && <i>({listWords.ifApplicable})</i>}
    </>
  );
}

const SIGNS = { done: "✓", skipped: "✕" };

interface Props {
  view: View;
  column: Column;
  item: MarkedItem;
  /** Say whose it is, where no column's heading does. */
  named?: boolean;
}

/** Where one team stands with one duty. */
export function Cell({ view, column, item, named }: Props) {
  const { plan, board } = view;
  const { silence, phoneless } = column.row;
  const due = column.overdue.find((duty) => duty.item === item.id)?.due;
  const name = named && column.label;
  const since = silence?.since;
  const heard = since && Date.parse(since) >= Date.parse(board.incident.opened);
  return (
    <div class="teams-cell" data-state={item.state ?? (due ? "overdue" : "todo")}>
      {!item.state && (
        <p>
          <b>○ {name || teams.todo}</b> {name && <span class="visually-hidden">{teams.todo} </span>}
          {(silence || phoneless) && (
            <span>({heard ? teams.asOf(formatTime(plan, since)) : teams.unheard})</span>
          )}{" "}
          {due && <b>{teams.overdue(formatTime(plan, due))}</b>}
        </p>
      )}
      {item.marks.map((mark) => (
        <p key={mark.time + mark.name}>
          <b role="img" aria-label={listWords[mark.state]}>
            {SIGNS[mark.state]}
          </b>{" "}
          {name && <b>{name} </b>}
          {mark.state === "skipped" && <b aria-hidden="true">{listWords.skipped} </b>}
          {formatWithin(view, mark.time)} {mark.name}
          {mark.note && <b class="teams-note"> {mark.note}</b>}
        </p>
      ))}
      {item.history
        ?.filter((mark) => mark.note || !item.state)
        .map((mark) => (
          <PastMark
            key={mark.time + mark.name}
            plan={plan}
            scope={board.incident.scope}
            mark={mark}
            by={mark.name}
          />
        ))}
    </div>
  );
}
