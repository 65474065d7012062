import { colourNames } from "../../../i18n/events.ts";
import { COLOURS, type Colour } from "../../../state/count/tags.ts";
import { SHAPES } from "../../../ui/Triage.tsx";
import { count } from "../texts.ts";

interface Props {
  /** One large black key, for the dead and for body parts. */
  blackOnly?: boolean;
  /** Given where a tap only chooses, and something else saves. */
  chosen?: Colour;
  onPick(colour: Colour): unknown;
  /** Offers a way from the black key to the others. */
  onOther?: () => void;
}

export function Colours({ blackOnly, chosen, onPick, onOther }: Props) {
  return (
    <fieldset class="count-colours" aria-label={count.colour} data-black={!!blackOnly}>
      {blackOnly && onOther && (
        <button type="button" key="other" onClick={onOther}>
          {count.otherColour}
        </button>
      )}
      {COLOURS.filter((colour) => !blackOnly || colour === "black").map((colour) => (
        <button
          type="button"
          class="triage"
          key={colour}
          data-colour={colour}
          aria-pressed={chosen && chosen === colour}
          onClick={() => onPick(colour)}
        >
          <span aria-hidden="true">
            {SHAPES[colour]}
            {chosen === colour && " ✓"}
          </span>
          {colourNames[colour]}
        </button>
      ))}
    </fieldset>
  );
}
