/** The draft at one level, as responders will get it. A tap on an item offers what it allows. */

import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import { listWords } from "../../i18n/checklist.ts";
import { formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { byId, type Item, listBlocks, listItems, stageKey } from "../../state/plan.ts";
import { type Stage, StageChoices } from "../../ui/StageChoices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { Actions } from "./Actions.tsx";
import { remove } from "./api.ts";
import { startItem, startTyping, type Typing } from "./ItemForm.tsx";
import { ItemText } from "./ItemText.tsx";
import { editor, strayCauses } from "./texts.ts";
import type { Desk } from "./useDesk.ts";

interface Props {
  desk: Desk;
  stage: Stage;
  onStage(stage: Stage): void;
  onType(typing: Typing): void;
}

export function DraftPage({ desk, stage, onStage, onType }: Props) {
  const { plan, state } = desk;
  const { draft, waiting } = state;
  const [open, setOpen] = useState<string>();
  const tap = useTap();
  const key = stageKey(stage.level ?? "", stage.scope);
  const blocks = listBlocks(draft.preview, key);

  const drawTools = (item: Item, neighbours: Item[]) => {
    const free = item.own && !item.parent;
    const among = (free ? listItems(draft.preview, blocks) : neighbours).filter(
      (other) => other.parent === item.parent,
    );
    const move = (step: number) => () =>
      desk.send("POST", "move", { version: draft.version, stage: key, item: item.id, step });
    return (
      <div class="row" ref={reveal}>
        <button type="button" disabled={among[0] === item} onClick={move(-1)}>
          ↑ {editor.up}
        </button>
        <button type="button" disabled={among.at(-1) === item} onClick={move(1)}>
          ↓ {editor.down}
        </button>
        <button type="button" onClick={() => onType(startTyping(draft, item.id))}>
          {item.own ? editor.change : editor.note}
        </button>
        {!item.parent && (
          <button type="button" onClick={() => onType(startItem([], item.id))}>
            {editor.addStep}
          </button>
        )}
        {(item.own || item.local_note) && (
          <button type="button" onClick={tap(() => desk.replace(remove(draft.edits, item.id)))}>
            {item.own ? editor.remove : editor.removeNote}
          </button>
        )}
      </div>
    );
  };

  return (
    <>
      {(draft.changes.length > 0 || waiting) && (
        <div class="notice">
          <p role="status">
            {waiting?.version === draft.version || draft.changes.length === 0
              ? editor.waiting
              : editor.unpublished}{" "}
            {draft.at && editor.saved(draft.by, formatTime(plan, draft.at))}
          </p>
        </div>
      )}
      {(state.returned || state.checked?.lapsed) && (
        <a class="notice warning" href={href("editor", state.unit, "publish")}>
          {state.returned ? editor.returned : editor.lapsed}
        </a>
      )}
      {draft.strays.map(({ id, cause, text }) => (
        <div class="notice warning" key={id}>
          <b>{say(text)}</b>
          <p>{strayCauses[cause]}</p>
          <div class="row">
            <button type="button" onClick={() => onType(startTyping(draft, id))}>
              {byId(draft.edits.items, id) ? editor.change : editor.makeItem}
            </button>
            <button type="button" onClick={tap(() => desk.replace(remove(draft.edits, id)))}>
              {editor.remove}
            </button>
          </div>
        </div>
      ))}
      <div class="editor-draft">
        <div class="stack">
          <StageChoices plan={plan} value={stage} onChange={onStage} />
          <p class="muted">{blocks.length > 0 ? editor.help : listWords.noDuties}</p>
        </div>
        <div class="stack">
          {blocks.map((block, index) => (
            <section class="editor-block" key={index}>
              {block.heading && <h2>{say(block.heading)}</h2>}
              {block.note && <p>{say(block.note)}</p>}
              <ul>
                {listItems(draft.preview, [block]).map((item, _, neighbours) => (
                  <li
                    key={item.id}
                    class={item.parent ? "editor-row editor-step" : "editor-row"}
                    data-own={!!item.own}
                  >
                    <button
                      type="button"
                      aria-expanded={open === item.id}
                      onClick={() => setOpen(open === item.id ? undefined : item.id)}
                    >
                      <ItemText item={item} />
                    </button>
                    {open === item.id && drawTools(item, neighbours)}
                  </li>
                ))}
              </ul>
            </section>
          ))}
          <Actions desk={desk}>
            <button
              type="button"
              class="primary"
              onClick={() => onType(startItem(stage.level ? [stage.level] : []))}
            >
              {editor.addItem}
            </button>
          </Actions>
        </div>
      </div>
    </>
  );
}

function reveal(element: HTMLElement | null): void {
  requestAnimationFrame(() => element?.scrollIntoView({ block: "nearest" }));
}
