import { Fragment } from "preact";
import { useRemote } from "../../../app/remote.ts";
import { describeError } from "../../../i18n/common.ts";
import { formatTime } from "../../../i18n/format.ts";
import { say } from "../../../i18n/language.ts";
import { byId, type Plan } from "../../../state/plan.ts";
import { Doubts } from "../../../ui/Doubts.tsx";
import { PastMark } from "../../../ui/PastMark.tsx";
import { sayDuty, WhoLabel } from "../../../ui/WhoLabel.tsx";
import { Age } from "../Age.tsx";
import { findPath, type MarkedItem } from "../model.ts";
import { board as texts } from "../texts.ts";
import type { View } from "../useBoard.ts";
import type { Row } from "./rows.tsx";

/** Who ticked what and when, on one list. */
export function Items({ view: { session, plan, board }, row }: { view: View; row: Row }) {
  const query = { team: row.team, at: board.at };
  const path = findPath(board.incident.id, `checklists/${row.checklist}`, query);
  type Answer = { items: MarkedItem[]; earlier: MarkedItem[] };
  const { value, time, error } = useRemote<Answer>(session, path, { passing: !!board.at });
  if (!value) return <p role="status">{error ? describeError(error) : texts.loading}</p>;
  return (
    <>
      <h3>{row.name}</h3>
      {!board.at && <Age session={session} time={time ?? 0} error={error} quiet />}
      <Doubts doubts={byId(plan.checklists, row.checklist)?.doubts} />
      {value.items.length === 0 && <p>{texts.noDuties}</p>}
      <ItemList plan={plan} scope={board.incident.scope} items={value.items} />
      {value.earlier.length > 0 && <h3>{texts.earlier}</h3>}
      <ItemList plan={plan} items={value.earlier} />
    </>
  );
}

const SIGNS = { done: "✓", skipped: "✕", todo: "○" };

interface ListProps {
  plan: Plan;
  scope?: string | null;
  items: MarkedItem[];
}

function ItemList({ plan, scope, items }: ListProps) {
  return items.map((item, index) => {
    const heading = say(item.heading ?? undefined);
    const state = item.state ?? "todo";
    return (
      <Fragment key={item.id}>
        {heading && heading !== say(items[index - 1]?.heading ?? undefined) && <h4>{heading}</h4>}
        <div class="board-item" data-state={state} data-step={!!item.parent}>
          <b role="img" aria-label={texts[state]}>
            {SIGNS[state]}
          </b>
          <div>
            <WhoLabel item={item} />
            {sayDuty(item)} {item.if_applicable && <i>({texts.ifApplicable})</i>}
            {item.history?.map((mark) => (
              <PastMark
                key={mark.time + mark.name}
                plan={plan}
                scope={scope}
                mark={mark}
                by={mark.name}
              />
            ))}
            {item.marks.map((mark) => (
              <p class="muted" key={mark.time + mark.name}>
                {texts[mark.state]} {formatTime(plan, mark.time)} · {mark.name}
                {mark.note && <b>: {mark.note}</b>}
              </p>
            ))}
          </div>
        </div>
      </Fragment>
    );
  });
}
