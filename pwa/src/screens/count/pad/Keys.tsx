import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useTap } from "../../../ui/useTap.ts";
import { count } from "../texts.ts";
import type { Draft } from "./draft.ts";
import type { Reading } from "./reading.ts";

/** Letters take the digits' ten places, so that nothing else on the pad moves. */
const SETS = ["1234567890", "ABCDEFGHIJ", "KLMNOPQRST", "UVWXYZÞÆÖ-"];
const NEXT_SET = ["ABC", "K–T", "U–Ö", "123"];

interface Props {
  draft: Draft;
  reading?: Reading;
  hidden: boolean;
  withRemains: boolean;
  /** Shown in the digits' place. */
  camera: ComponentChildren;
}

export function Keys({ draft, reading, hidden, withRemains, camera }: Props) {
  const [set, setSet] = useState(0);
  const drawKey = (key: string) => (
    <button
      type="button"
      key={key}
      onClick={() => {
        draft.type(key);
        setSet(0);
      }}
    >
      {key}
    </button>
  );
  const dropTag = () => {
    draft.setTag("");
    draft.change({ untagged: true });
  };
  return (
    <div class="count-keys" hidden={hidden}>
      {camera || <div class="count-digits">{[...(SETS[set] ?? "")].map(drawKey)}</div>}
      <div class="choices">
        {!camera && (
          <button type="button" onClick={() => setSet((set + 1) % SETS.length)}>
            {NEXT_SET[set]}
          </button>
        )}
        {reading && (
          <Toggle
            label={count.bystander}
            on={reading.bystander}
            onChange={(bystander) => draft.change({ bystander })}
          />
        )}
        {reading && withRemains && (
          <Toggle
            label={count.remainsKey}
            on={reading.remains}
            onChange={(remains) => draft.change({ remains })}
          />
        )}
        {reading && (
          <button type="button" aria-pressed={reading.tag === null} onClick={dropTag}>
            {count.noTag}
          </button>
        )}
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
