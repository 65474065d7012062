import { useLayoutEffect, useRef } from "preact/hooks";
import type { Draft } from "../pad/draft.ts";
import { count } from "../texts.ts";
import { PAUSE, Wedge } from "./wedge.ts";

/** Take a tag from a scanner that acts as a keyboard, or from a keyboard, wherever the focus is. */
export function useWedge(draft: Draft, onScanned?: (wedged: boolean) => void): void {
  const scanned = useRef(onScanned);
  scanned.current = onScanned;
  useLayoutEffect(() => {
    const wedge = new Wedge(draft, {
      passedOver: (tag) => count.passedOver(tag),
      onScanned: (wedged) => scanned.current?.(wedged),
    });
    const pause = () => wedge.pause();
    let timer: number | undefined;

    const listen = (event: KeyboardEvent) => {
      const { key, target } = event;
      if (event.metaKey || event.ctrlKey !== event.altKey) return;
      const input = target instanceof HTMLInputElement ? target : undefined;
      if (key === "Enter") input?.blur();
      if (input && !input.closest(".count-display")) return;
      if (key === "Enter" || key === "Tab") wedge.finish();
      else if (key === "Backspace") input ? pause() : wedge.erase();
      else if (key.length === 1 && !event.repeat && (key !== " " || draft.now.wedged)) {
        clearTimeout(timer);
        timer = setTimeout(pause, PAUSE);
        if (!wedge.type(event, !!input)) return;
        event.preventDefault();
        // The scanner's Enter would otherwise press the colour that was tapped last.
        if (target instanceof HTMLElement) target.blur();
      }
    };
    addEventListener("keydown", listen);
    addEventListener("click", pause, true);
    return () => {
      clearTimeout(timer);
      removeEventListener("keydown", listen);
      removeEventListener("click", pause, true);
    };
  }, [draft]);
}
