import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useTap } from "../../../ui/useTap.ts";
import { count } from "../texts.ts";
import type { Draft } from "./draft.ts";

const DIGITS = [..."1234567890"];
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZÞÆÖ"];

interface Props {
  draft: Draft;
  flags: { bystander?: boolean; remains?: boolean; mayBeRemains: boolean };
  /** Shown in the digits' place. */
  camera: ComponentChildren;
}

export function Keys({ draft, flags, camera }: Props) {
  const [lettered, setLettered] = useState(false);
  const drawKey = (key: string) => (
    <button type="button" key={key} onClick={() => draft.setTag(draft.now.tag + key)}>
      {key}
    </button>
  );
  if (lettered && !camera) {
    return (
      <div class="count-letters">
        {LETTERS.map(drawKey)}
        <button type="button" class="primary" onClick={() => setLettered(false)}>
          123
        </button>
      </div>
    );
  }
  return (
    <div class="count-keys">
      {camera || <div class="count-digits">{DIGITS.map(drawKey)}</div>}
      <div class="choices">
        {!camera && (
          <button type="button" onClick={() => setLettered(true)}>
            ABC
          </button>
        )}
        <Toggle
          label={count.bystander}
          on={flags.bystander}
          onChange={(bystander) => draft.change({ bystander })}
        />
        {(flags.mayBeRemains || flags.remains) && (
          <Toggle
            label={count.remainsKey}
            on={flags.remains}
            onChange={(remains) => draft.change({ remains })}
          />
        )}
        <button
          type="button"
          aria-pressed={!!draft.state.value.untagged}
          onClick={() => draft.change({ tag: "", untagged: true, warning: undefined })}
        >
          {count.noTag}
        </button>
      </div>
    </div>
  );
}

export function Toggle(props: { label: string; on?: boolean; onChange(on: boolean): void }) {
  const tap = useTap();
  return (
    <button type="button" aria-pressed={!!props.on} onClick={tap(() => props.onChange(!props.on))}>
      {props.label}
    </button>
  );
}
