import { colourNames } from "../../../i18n/events.ts";
import { COLOURS } from "../../../state/count/tags.ts";
import { SHAPES, Triage } from "../../../ui/Triage.tsx";
import type { Colours } from "../answer.ts";

/** Shape and number only, for where a legend gives the words. */
export function Tally({ colours }: { colours: Colours }) {
  return (
    <span class="cas-chips">
      {COLOURS.filter((colour) => colours[colour] > 0).map((colour) => (
        <span class="triage triage-chip" data-colour={colour} key={colour}>
          <span aria-hidden="true">{SHAPES[colour]}</span>
          <span class="visually-hidden">{colourNames[colour]} </span>
          {colours[colour]}
        </span>
      ))}
    </span>
  );
}

export function Legend({ colours }: { colours?: Colours }) {
  return (
    <p class="cas-chips">
      {COLOURS.map((colour) => (
        <Triage key={colour} colour={colour} count={colours?.[colour]} />
      ))}
    </p>
  );
}
