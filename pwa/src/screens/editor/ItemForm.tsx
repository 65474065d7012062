/** Write an own item, or a note on one of the plan's. */

import { useEffect, useRef } from "preact/hooks";
import { common } from "../../i18n/common.ts";
import { say } from "../../i18n/language.ts";
import { byId, type Grade } from "../../state/plan.ts";
import { Choices } from "../../ui/Choices.tsx";
import type { Stage } from "../../ui/StageChoices.tsx";
import { Actions } from "./Actions.tsx";
import { type Edits, type OwnItem, putItem, putNote, remove, type Version } from "./api.ts";
import { Wording } from "./Changes.tsx";
import { editor } from "./texts.ts";
import type { Desk } from "./useDesk.ts";

export interface Typing {
  /** For a note, only its `text` counts, and its `id` is that of the plan's item. */
  item: OwnItem;
  isNote: boolean;
  /** What the draft held for it when its writer last looked, as JSON. */
  seen?: string;
  /** The note that it takes the place of. */
  replaces?: string;
}

const EMPTY = { is: "", en: "" };
const LONGEST = 500;

function readStored({ items, notes }: Edits, id: string) {
  return byId(items, id) ?? (Object.hasOwn(notes, id) ? notes[id] : undefined);
}

export function startItem(levels: string[], parent?: string): Typing {
  const bytes = [...crypto.getRandomValues(new Uint8Array(8))];
  const id = `own_${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  return { item: { id, text: EMPTY, levels, scopes: [], parent }, isNote: false };
}

export function startTyping({ edits, preview }: Version, id: string): Typing {
  const stored = readStored(edits, id);
  const seen = JSON.stringify(stored);
  if (stored && "id" in stored) return { item: stored, isNote: false, seen };
  const item = { ...startItem([]).item, text: stored ?? EMPTY };
  if (!preview.items[id]) return { item, isNote: false, replaces: id };
  return { item: { ...item, id }, isNote: true, seen };
}

interface Props {
  desk: Desk;
  typing: Typing;
  onChange(typing?: Typing): void;
  stage: Stage;
  onStage(stage: Stage): void;
}

export function ItemForm({ desk, typing, onChange, stage, onStage }: Props) {
  const { plan } = desk;
  const { edits, preview, by } = desk.state.draft;
  const { isNote } = typing;
  // Whatever the plan has lost since the item was written is dropped.
  const keep = (grades: Grade[], ids: string[]) => ids.filter((id) => byId(grades, id));
  const duty = preview.items[isNote ? typing.item.id : (typing.item.parent ?? "")];
  const item: OwnItem = {
    ...typing.item,
    levels: keep(plan.levels, typing.item.levels),
    scopes: keep(plan.scopes, typing.item.scopes),
    parent: duty && !duty.parent ? typing.item.parent : undefined,
  };
  const stored = readStored(edits, item.id);
  const overtaken = JSON.stringify(stored) !== typing.seen;
  const warned = overtaken && !desk.busy;
  const change = (part: Partial<OwnItem>) => onChange({ ...typing, item: { ...item, ...part } });
  const first = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    first.current?.focus({ preventScroll: true });
  }, [warned]);

  async function submit(event: Event) {
    event.preventDefault();
    const rest = typing.replaces ? remove(edits, typing.replaces) : edits;
    if (!(await desk.save(isNote ? putNote(rest, item.id, item.text) : putItem(rest, item))))
      return;
    // Go to where it is, so that it does not seem to have vanished.
    const nearest = (ids: string[], id?: string | null) =>
      ids.includes(id ?? "") ? id : (ids[0] ?? id);
    const level = nearest(item.levels, stage.level) ?? undefined;
    onStage({ level, scope: nearest(item.scopes, stage.scope) });
    onChange(undefined);
  }

  return (
    <form class="stack" onSubmit={submit}>
      <h2>{isNote ? editor.noteOn : item.parent ? editor.stepOf : editor.ownItem}</h2>
      {duty && <p class="card">{say(duty.text)}</p>}
      {warned && (
        <div class="notice warning" role="alert">
          <p>{stored ? editor.changedBy(by ?? "") : editor.removedMeanwhile}</p>
          {stored && <Wording plan={plan} value={stored} />}
          <button
            type="button"
            onClick={() => onChange({ ...typing, seen: JSON.stringify(stored) })}
          >
            {editor.keepMine}
          </button>
        </div>
      )}
      {(["is", "en"] as const).map((language) => (
        <label key={language}>
          {editor[language]}
          <textarea
            ref={language === "is" ? first : undefined}
            lang={language}
            rows={3}
            maxLength={LONGEST}
            readOnly={desk.busy}
            value={item.text[language]}
            onInput={(event) =>
              change({ text: { ...item.text, [language]: event.currentTarget.value } })
            }
          />
        </label>
      ))}
      <p class="muted">{editor.oneLanguage}</p>
      {(["levels", "scopes"] as const).map(
        (kind) =>
          !isNote &&
          plan[kind].length > 0 && (
            <Several
              key={kind}
              label={kind === "levels" ? common.level : common.scope}
              all={editor[kind]}
              grades={plan[kind]}
              chosen={item[kind]}
              onChange={(chosen) => change({ [kind]: chosen })}
            />
          ),
      )}
      {!isNote && !(item.parent && duty?.each_level) && (
        <Choices
          label={editor.onChange}
          options={[
            [false, editor.staysDone],
            [true, editor.owedAgain],
          ]}
          value={item.each_level === true}
          onChange={(again) => change({ each_level: again })}
        />
      )}
      <Actions desk={{ ...desk, undo: undefined, failure: overtaken ? undefined : desk.failure }}>
        <button type="button" onClick={() => onChange(undefined)}>
          {common.cancel}
        </button>
        <button
          type="submit"
          class="primary"
          disabled={desk.busy || overtaken || !(item.text.is + item.text.en).trim()}
        >
          {common.save}
        </button>
      </Actions>
    </form>
  );
}

interface SeveralProps {
  label: string;
  all: string;
  grades: Grade[];
  chosen: string[];
  onChange(chosen: string[]): void;
}

function Several({ label, all, grades, chosen, onChange }: SeveralProps) {
  const toggle = (id: string) =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <fieldset>
      <legend>{label}</legend>
      <div class="choices">
        <button type="button" aria-pressed={chosen.length === 0} onClick={() => onChange([])}>
          {all}
        </button>
        {grades.map(({ id, name }) => (
          <button
            type="button"
            key={id}
            aria-pressed={chosen.includes(id)}
            onClick={() => toggle(id)}
          >
            {say(name)}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
