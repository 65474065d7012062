import { colourNames } from "../../i18n/events.ts";
import type { Colour } from "../../state/count/tags.ts";
import { Triage } from "../../ui/Triage.tsx";
import { useTap } from "../../ui/useTap.ts";
import { paper } from "./texts.ts";

export type Entry = [tag: string, time: string];

interface Props {
  colour: Colour;
  entries: Entry[];
  letters: boolean;
  onChange(entries: Entry[]): void;
}

/** Enter goes down the column, by way of the time at every fifth. */
function advance(event: KeyboardEvent): void {
  const input = event.currentTarget as HTMLInputElement;
  if (event.key !== "Enter") return;
  const stops = input.closest("fieldset")?.querySelectorAll<HTMLElement>("[data-stop=true]") ?? [];
  const follows = Node.DOCUMENT_POSITION_FOLLOWING;
  [...stops].find((stop) => input.compareDocumentPosition(stop) & follows)?.focus();
}

/** One colour's column. It always ends in an empty line. */
export function TagColumn({ colour, entries, letters, onChange }: Props) {
  const tap = useTap();
  const used = entries.slice(0, entries.findLastIndex(([tag, time]) => tag || time) + 1);
  const shown: Entry[] = [...used, ["", ""]];
  const set = (index: number, entry: Entry) =>
    onChange(shown.map((old, i) => (i === index ? entry : old)));
  const name = colourNames[colour];
  const shared = { autocomplete: "off", enterKeyHint: "next", onKeyDown: advance } as const;
  return (
    <fieldset class="stack">
      <legend>
        <Triage colour={colour} count={used.filter(([tag]) => tag.trim()).length} />
      </legend>
      {shown.map(([tag, time], index) => (
        <div class="paper-entry" key={index}>
          <span aria-hidden="true">{index + 1}</span>
          <input
            {...shared}
            data-stop="true"
            aria-label={`${name} ${index + 1}`}
            inputMode={letters ? "text" : "numeric"}
            value={tag}
            onInput={(event) => set(index, [event.currentTarget.value, time])}
          />
          {index < used.length ? (
            <input
              {...shared}
              data-stop={`${index % 5 === 4}`}
              aria-label={paper.timeAt(name, index + 1)}
              inputMode="decimal"
              placeholder={index % 5 === 4 ? `${paper.clock} __:__` : paper.clock}
              value={time}
              onInput={(event) => set(index, [tag, event.currentTarget.value])}
            />
          ) : (
            <button
              type="button"
              aria-label={`${paper.noTag}, ${name}`}
              onClick={tap(() => set(index, ["x", ""]))}
            >
              {paper.noTag}
            </button>
          )}
        </div>
      ))}
    </fieldset>
  );
}
