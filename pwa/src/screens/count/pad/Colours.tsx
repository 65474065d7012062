import { colourNames } from "../../../i18n/events.ts";
import { COLOURS, type Colour } from "../../../state/count/tags.ts";
import { SHAPES } from "../../../ui/Triage.tsx";
import { count } from "../texts.ts";

export function Colours({ only, onPick }: { only?: Colour; onPick(colour: Colour): unknown }) {
  return (
    <fieldset class="count-colours" aria-label={count.colour}>
      {COLOURS.map((colour) => (
        <button
          type="button"
          class="triage"
          key={colour}
          data-colour={colour}
          disabled={!!only && only !== colour}
          onClick={() => onPick(colour)}
        >
          <span aria-hidden="true">{SHAPES[colour]}</span>
          {colourNames[colour]}
        </button>
      ))}
    </fieldset>
  );
}
