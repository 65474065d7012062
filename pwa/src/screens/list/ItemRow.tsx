import "./ItemRow.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { record, retracting } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { listWords } from "../../i18n/checklist.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import type { Mark } from "../../state/checklists.ts";
import type { Duty } from "../../state/duties.ts";
import type { Spells } from "../../state/spells.ts";
import { Explained } from "../../ui/Explained.tsx";
import { PastMark } from "../../ui/PastMark.tsx";
import { useTap } from "../../ui/useTap.ts";
import { sayDuty, WhoLabel } from "../../ui/WhoLabel.tsx";
import { list } from "./texts.ts";

interface Props {
  session: Session;
  checklist: string;
  duty: Duty;
  steps: Duty[];
  spells: Spells;
  isNext: boolean;
  /** What is being written. The panel is closed while it is undefined. */
  note?: string;
  setNote(note?: string): void;
}

export function ItemRow({ session, checklist, duty, steps, spells, isNext, note, setNote }: Props) {
  const { plan } = session;
  const { item, marks } = duty;
  const [unticked, setUnticked] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  const opened = useRef(note !== undefined);
  useLayoutEffect(() => {
    const isOpen = note !== undefined;
    if (isOpen && !opened.current)
      row.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
    opened.current = isOpen;
  }, [note]);
  const tap = useTap();
  const text = say(item.text);
  const last = marks.at(-1);
  const state = last?.data.state;
  const labels = [
    item.if_applicable && listWords.ifApplicable,
    item.own && listWords.ownItem,
    ...(item.doubts ?? []).map((doubt) => listWords[doubt.kind].toLowerCase()),
  ].filter(Boolean);

  // A duty that is done or skipped takes its open steps with it, but none that may not be the team's.
  async function mark(state: Mark["data"]["state"]) {
    const written = note?.trim() ? { note: note.trim() } : {};
    const along = steps.filter((s) => !(s.marks[0] || s.item.if_applicable || s.item.who));
    const actions = [duty, ...along].map((each) => ({
      type: "item.mark",
      data: {
        checklist,
        item: each.item.id,
        state,
        ...(each === duty && written),
        ...spells.shown,
      },
    }));
    if ((await record(session, ...actions)) && note !== undefined) setNote();
  }

  // Unticking cancels only the marks that this phone has seen, never a teammate's unseen one.
  // It leaves a note alone: that is undone from the panel, where it cannot be a slip.
  async function clear() {
    const along = steps
      .flatMap((step) => step.marks)
      .filter(({ at, author }) => marks.some((m) => m.at === at && m.author.id === author.id));
    const saved = await record(session, ...[...marks, ...along].map(retracting));
    setUnticked(!!saved);
    return saved;
  }
  const hasNote = marks.some((mark) => mark.data.note);
  const toggle = () => (!last ? mark("done") : hasNote ? setNote(note ?? "") : clear());

  return (
    <li
      class="item"
      ref={row}
      data-state={state ?? "open"}
      data-step={!!item.parent}
      data-next={isNext}
      data-others={duty.others}
    >
      <div class="item-main">
        {/* biome-ignore lint/a11y/useSemanticElements: an input would show a tick before it is saved */}
        <button
          type="button"
          class="item-box"
          role="checkbox"
          aria-checked={state === "skipped" ? "mixed" : state === "done"}
          aria-label={text}
          onClick={tap(toggle)}
        />
        <div class="item-text">
          {duty.fresh && <b class="item-flag">{duty.past[0] ? list.again : list.fresh}</b>}
          <Explained plan={plan} text={sayDuty(item)} />
          {labels.length > 0 && <i class="muted"> ({[...new Set(labels)].join(", ")})</i>}
          <WhoLabel item={item} />
          {unticked && !last && (
            <p role="status">
              <b class="item-flag">{list.unticked}</b>
            </p>
          )}
          {item.local_note && <p class="item-note">{say(item.local_note)}</p>}
          {duty.past.map((past) => (
            <PastMark
              key={past.id}
              plan={plan}
              scope={spells.shown.scope}
              mark={{ ...past.data, ...spells.name(past), time: past.time }}
              by={past.author.id === session.device.id ? undefined : past.author.name}
            />
          ))}
          {last && (
            <p class="muted">
              {listWords[last.data.state]} {formatTime(plan, last.time)}
              {last.author.id !== session.device.id && ` · ${last.author.name}`}
              {(last.status === "unsent" || last.status === "carried") && (
                <b> · {common[last.status]}</b>
              )}
            </p>
          )}
          {marks.map(
            ({ id, data }) =>
              data.note && (
                <p class="item-note" key={id}>
                  {data.note}
                </p>
              ),
          )}
        </div>
      </div>
      <button
        type="button"
        class="item-more"
        aria-label={list.more(text)}
        aria-expanded={note !== undefined}
        onClick={() => setNote(note === undefined ? "" : undefined)}
      />
      {note !== undefined && (
        <div class="item-panel stack">
          {item.doubts?.map(({ kind, reason }) => (
            <p class="muted" key={reason.is}>
              {listWords[kind]}: {say(reason)}
            </p>
          ))}
          <label>
            {list.note}
            <textarea
              rows={2}
              maxLength={1000}
              value={note}
              onInput={(event) => setNote(event.currentTarget.value)}
            />
          </label>
          <div class="row">
            {last && (
              <button type="button" onClick={tap(async () => (await clear()) && setNote())}>
                {common.undo}
              </button>
            )}
            <button type="button" onClick={tap(() => mark("skipped"))}>
              {list.skip}
            </button>
            <button type="button" class="primary" onClick={tap(() => mark("done"))}>
              {listWords.done}
            </button>
          </div>
        </div>
      )}
    </li>
  );
}
