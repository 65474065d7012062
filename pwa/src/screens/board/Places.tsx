import { colourNames } from "../../i18n/events.ts";
import { COLOURS } from "../../state/count/tags.ts";
import { namePost } from "../../state/plan.ts";
import { SHAPES } from "../../ui/Triage.tsx";
import { hospital } from "../hospitals/texts.ts";
import { type FigureProps, Opener } from "./Figures.tsx";
import { measureSilence } from "./silence.ts";
import { board as texts } from "./texts.ts";

/** A `brief` table has only the totals. */
export function Places({ view, onOpen, brief }: FigureProps & { brief?: boolean }) {
  const { plan, board } = view;
  const { by_place, by_colour, colour_unknown } = board.casualties;
  const silent = board.silent_posts ?? [];
  const names: Record<string, string> = {
    all: texts.total,
    in_transit: texts.in_transit,
    evacuated: texts.evacuated,
  };
  const findDoubt = (place: string) => {
    const post = silent.find((each) => each.post === place);
    if (post) return measureSilence(view, post) || texts.uncertain;
    // Whoever has reached a silent post still looks to be on the way.
    const rests = place === "all" || place === "in_transit";
    return rests && silent.length > 0 ? texts.uncertain : undefined;
  };
  const rows = Object.entries({ all: by_colour, ...(brief ? {} : by_place) });
  return (
    <div class="board-scroller">
      <table class="board-places" aria-label={texts.places}>
        <thead>
          <tr>
            <th scope="col">
              <span class="visually-hidden">{texts.place}</span>
            </th>
            {COLOURS.map((colour) => (
              <th scope="col" class="triage" data-colour={colour} key={colour}>
                <div aria-hidden="true">{SHAPES[colour]}</div>
                <span>{colourNames[colour]}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([place, counts]) => {
            const [name, doubt] = [names[place] ?? namePost(plan, place), findDoubt(place)];
            return (
              <tr key={place} data-doubt={!!doubt && place !== "all"}>
                <th scope="row">
                  <Opener onOpen={onOpen} group={place}>
                    <span>{name}</span> {doubt && <small class="board-mark">⚠&nbsp;{doubt}</small>}
                  </Opener>
                </th>
                {COLOURS.map((colour) => (
                  <td key={colour}>
                    {counts[colour] ? (
                      <Opener
                        {...{ onOpen, colour, group: place }}
                        label={`${name}, ${colourNames[colour]}: ${counts[colour]}`}
                      >
                        {counts[colour]}
                      </Opener>
                    ) : (
                      <span class="muted">0</span>
                    )}
                  </td>
                ))}
              </tr>
            );
          })}
          {!!colour_unknown && (
            <tr>
              <th scope="row">{hospital.colourUnknown}</th>
              <td colSpan={COLOURS.length}>{colour_unknown}</td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
