/** A tag, typed or scanned, and one tap on a colour. */

import "./Pad.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { TAG_CHARS } from "../../../state/count/counts.ts";
import type { Count, CountData } from "../../../state/count/model.ts";
import { fitsShapes } from "../../../state/count/shapes.ts";
import { type Colour, normaliseTag } from "../../../state/count/tags.ts";
import { useTap } from "../../../ui/useTap.ts";
import { BOUNCE } from "../bounce.ts";
import { Scanner } from "../scan/Scanner.tsx";
import { useWedge } from "../scan/useWedge.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import { Colours } from "./Colours.tsx";
import { Draft } from "./draft.ts";
import { History } from "./History.tsx";
import { Keys } from "./Keys.tsx";

export type Reading = Pick<CountData, "tag" | "colour" | "bystander" | "remains">;

interface Props {
  desk: Desk;
  /** Its history stays in view until the next tag is begun. */
  last?: Count;
  /** The untagged count that this one takes the place of. */
  replacing?: Count;
  /** Resolves to undefined if it was not saved. */
  onCount(reading: Reading): Promise<unknown>;
}

export function Pad({ desk, last, replacing, onCount }: Props) {
  const [draft] = useState(() => new Draft(desk.session.plan.tags));
  const { shapes = [] } = draft.tags;
  const [scanning, setScanning] = useState(false);
  const counted = useRef(performance.now());
  const tap = useTap();
  useWedge(draft);
  // On a short screen, the keys matter more than the bar above them.
  useEffect(() => scrollTo(0, document.documentElement.scrollHeight), []);

  const readFlags = () => {
    const { tag, bystander, remains } = draft.now;
    const known = desk.known.findFlags(tag);
    const wasBystander = known.bystander || !!replacing?.data.bystander;
    return {
      // False is said only to take the flag back.
      bystander: (bystander ?? wasBystander) || (wasBystander ? false : undefined),
      remains: (!replacing && (remains ?? known.remains)) || undefined,
      mayBeRemains: !replacing && (known.remains || desk.station.post === "SSL"),
    };
  };

  // The draft is emptied before the save starts. A glove's second tap so finds nothing to count,
  // and no timer is needed that could swallow the next person.
  const pickColour = async (colour: Colour) => {
    const entered = draft.now;
    const tag = entered.untagged ? null : entered.tag.trim();
    if (tag !== null && !normaliseTag(tag)) {
      if (performance.now() - counted.current > BOUNCE) draft.change({ warning: count.needTag });
      return;
    }
    if (tag && tag.length > TAG_CHARS) return draft.change({ warning: count.tooLong });
    const { bystander, remains } = readFlags();
    counted.current = performance.now();
    draft.clear();
    if (!(await onCount({ tag, colour, bystander, remains }))) {
      const warning = count.notSaved(tag ?? count.noTag);
      return draft.change({ ...(draft.empty && entered), warning });
    }
    navigator.vibrate?.(30);
    if (tag && !remains && !fitsShapes(tag, shapes) && !draft.now.warning) {
      draft.change({ warning: count.oddCounted(tag, shapes.join(", ")) });
    }
  };

  const { tag, untagged, bystander } = draft.state.value;
  const flags = readFlags();
  const odd = !flags.remains && !fitsShapes(tag, shapes, true) && count.odd(shapes.join(", "));
  const warning = [draft.now.warning, odd].filter(Boolean).join(" ");
  const advice = bystander && !untagged ? count.markTag : draft.empty ? count.howTo : "";
  return (
    <div class="count-pad">
      <div class="count-hint" role="status">
        {warning ? (
          <p class="count-warning">{warning}</p>
        ) : (
          <History desk={desk} tag={tag} last={draft.empty ? last : undefined} otherwise={advice} />
        )}
      </div>
      <div class="count-display">
        <button type="button" onClick={tap(() => setScanning(!scanning))}>
          {scanning ? count.keys : count.scan}
        </button>
        <input
          aria-label={count.tag}
          placeholder={untagged ? count.noTag : ""}
          value={tag}
          autocomplete="off"
          autocapitalize="characters"
          autocorrect="off"
          spellcheck={false}
          enterkeyhint="done"
          onInput={(event) => draft.setTag(event.currentTarget.value)}
        />
        <button
          type="button"
          aria-label={count.erase}
          onClick={() => draft.setTag(scanning ? "" : draft.now.tag.slice(0, -1))}
        >
          ⌫
        </button>
      </div>
      <Keys draft={draft} flags={flags} camera={scanning && <Scanner draft={draft} />} />
      <Colours only={flags.remains ? "black" : undefined} onPick={pickColour} />
    </div>
  );
}
