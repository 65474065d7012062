import "./ItemRow.css";
import { useState } from "preact/hooks";
import { record, retracting } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { listWords } from "../../i18n/checklist.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import type { Mark } from "../../state/checklists.ts";
import type { Item } from "../../state/plan.ts";
import type { Spells } from "../../state/spells.ts";
import { Explained } from "../../ui/Explained.tsx";
import { PastMark } from "../../ui/PastMark.tsx";
import { useTap } from "../../ui/useTap.ts";
import { sayDuty, WhoLabel } from "../../ui/WhoLabel.tsx";
import { list } from "./texts.ts";

interface Props {
  session: Session;
  checklist: string;
  item: Item;
  /** Those that count now, oldest first. */
  marks: Mark[];
  /** With those for other spells. */
  all: Mark[];
  spells: Spells;
  isNext: boolean;
}

export function ItemRow({ session, checklist, item, marks, all, spells, isNext }: Props) {
  const { plan } = session;
  const [note, setNote] = useState<string>();
  const tap = useTap();
  const text = say(item.text);
  const last = marks.at(-1);
  const state = last?.data.state;
  const labels = [
    item.if_applicable && listWords.ifApplicable,
    item.own && listWords.ownItem,
    ...(item.doubts ?? []).map((doubt) => listWords[doubt.kind].toLowerCase()),
  ].filter(Boolean);

  async function mark(state: Mark["data"]["state"]) {
    const written = note?.trim() ? { note: note.trim() } : {};
    const data = { checklist, item: item.id, state, ...written, ...spells.shown };
    if (await record(session, { type: "item.mark", data })) setNote(undefined);
  }

  // Unticking cancels only the marks that this phone has seen, never a teammate's unseen one.
  // It leaves a note alone: that is undone from the panel, where it cannot be a slip.
  const clear = () => record(session, ...marks.map(retracting));
  const hasNote = marks.some((mark) => mark.data.note);
  const toggle = () => (!last ? mark("done") : hasNote ? setNote(note ?? "") : clear());

  return (
    <li class="item" data-state={state ?? "open"} data-step={!!item.parent} data-next={isNext}>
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
          <WhoLabel item={item} />
          <Explained plan={plan} text={sayDuty(item)} />
          {labels.length > 0 && <i class="muted"> ({[...new Set(labels)].join(", ")})</i>}
          {item.local_note && <p class="item-note">{say(item.local_note)}</p>}
          {all.map(
            (past) =>
              !marks.includes(past) && (
                <PastMark
                  key={past.id}
                  plan={plan}
                  scope={spells.shown.scope}
                  mark={{ ...past.data, ...spells.name(past), time: past.time }}
                  by={past.author.id === session.device.id ? undefined : past.author.name}
                />
              ),
          )}
          {last && (
            <p class="muted">
              {listWords[last.data.state]} {formatTime(plan, last.time)}
              {last.author.id !== session.device.id && ` · ${last.author.name}`}
              {last.status === "unsent" && <b> · {common.unsent}</b>}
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
              <button
                type="button"
                onClick={tap(async () => (await clear()) && setNote(undefined))}
              >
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
