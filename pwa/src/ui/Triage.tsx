import "./Triage.css";
import { colourNames } from "../i18n/events.ts";
import type { Colour } from "../state/count/tags.ts";

/** Colour never stands alone: each has a shape as well as its word. */
export const SHAPES: Record<Colour, string> = { red: "▲", yellow: "◆", green: "●", black: "■" };

export function Triage({ colour, count }: { colour: Colour; count?: number }) {
  return (
    <span class="triage triage-chip" data-colour={colour}>
      <span aria-hidden="true">{SHAPES[colour]}</span> {colourNames[colour]}
      {count !== undefined && ` ${count}`}
    </span>
  );
}
