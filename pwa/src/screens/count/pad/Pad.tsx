/** The frame for entering a tag: what is known above or beside, then the display and the keys. */

import { namePost } from "../../../state/plan.ts";
import "./Pad.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Direction } from "../../../state/count/model.ts";
import { useTap } from "../../../ui/useTap.ts";
import { Scanner } from "../scan/Scanner.tsx";
import { useWedge } from "../scan/useWedge.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import type { Draft } from "./draft.ts";
import { Keys } from "./Keys.tsx";
import type { Reading } from "./reading.ts";

interface Props {
  desk: Desk;
  draft: Draft;
  /** Left out where only a tag is asked for. */
  reading?: Reading;
  direction: Direction;
  top: ComponentChildren;
  hint: ComponentChildren;
  /** Takes the keys' place, so that nobody types past it. */
  question?: ComponentChildren;
  /** A keyboard scanner has ended a code. */
  onScanned?(): void;
  /** The colours, and whatever else ends the entry. */
  children: ComponentChildren;
}

export function Pad(props: Props) {
  const { desk, draft, reading, direction, top, hint, question, children } = props;
  const { session, station } = desk;
  const [scanning, setScanning] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const tap = useTap();
  useWedge(draft, (wedged) => wedged && props.onScanned?.());
  // Where not everything fits, the keys stay under the thumb while the hint grows and shrinks.
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => scrollTo(0, document.documentElement.scrollHeight));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const { tag, untagged, offered } = draft.state.value;
  const place = `${namePost(session.plan, station.post)} ${count[direction].toLowerCase()}`;
  const placeholder = untagged ? count.noTag : reading ? place : count.tag;
  return (
    <div class="count-desk" data-direction={direction} ref={frame}>
      <div class="count-top">
        {top}
        <div class="count-hint" role="status">
          {hint}
        </div>
      </div>
      <div class="count-pad">
        <div class="count-display">
          <span style={{ "--length": (tag || placeholder).length }}>
            <input
              aria-label={count.tag}
              placeholder={placeholder}
              value={tag}
              data-offered={!!offered}
              data-untagged={!!untagged}
              autocomplete="off"
              autocapitalize="characters"
              autoCorrect="off"
              spellcheck={false}
              enterkeyhint="done"
              onInput={(event) => draft.setTag(event.currentTarget.value)}
            />
          </span>
          <button type="button" onClick={tap(() => setScanning(!scanning))}>
            {scanning ? count.keys : count.scan}
          </button>
          <button
            type="button"
            aria-label={count.erase}
            onClick={() => draft.setTag(scanning ? "" : draft.now.tag.slice(0, -1))}
          >
            ⌫
          </button>
        </div>
        {question}
        <Keys
          draft={draft}
          reading={reading}
          hidden={!!question}
          withRemains={station.post === "SSL" || !!reading?.remains || draft.now.remains === false}
          camera={scanning && <Scanner draft={draft} />}
        />
        {children}
      </div>
    </div>
  );
}
