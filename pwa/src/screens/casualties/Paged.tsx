import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { texts } from "./texts.ts";

const STEP = 30;

interface Props<Item> {
  items: readonly Item[];
  first: number;
  children(item: Item): ComponentChildren;
}

/** The beginning of a list that may run to thousands, and more on request. */
export function Paged<Item>({ items, first, children }: Props<Item>) {
  const [shown, setShown] = useState(first);
  return (
    <>
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <button type="button" onClick={() => setShown(shown + STEP)}>
          {texts.more(items.length - shown)}
        </button>
      )}
    </>
  );
}
