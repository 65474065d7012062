/** Four figures that someone states: the first estimate, or a head count. */

import { record } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { go } from "../../../app/router.ts";
import { colourNames } from "../../../i18n/events.ts";
import { type Figures, makeFigures, sumFigures } from "../../../state/count/counts.ts";
import { COLOURS, type Colour } from "../../../state/count/tags.ts";
import { ofType } from "../../../state/events.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { useTap } from "../../../ui/useTap.ts";
import { type Desk, nameStint } from "../station.ts";
import { count } from "../texts.ts";
import { Page } from "./Page.tsx";

type Kind = "estimate" | "headcount";

export function findStated({ events, station }: Desk, kind: Kind) {
  const all = ofType<Partial<Figures> & { post: string }>(events, `casualty.${kind}`);
  const latest = all.findLast(({ data }) => data.post === station.post);
  return latest && { time: latest.time, figures: makeFigures((colour) => latest.data[colour]) };
}

export function FiguresPage({ desk, kind }: { desk: Desk; kind: Kind }) {
  const tap = useTap();
  // A head count starts blank, or it would only repeat what it is meant to check.
  const [typed, setTyped, clear] = useDraft<Partial<Record<Colour, string | number>>>(
    `${kind} ${nameStint(desk)}`,
    (kind === "estimate" && findStated(desk, kind)?.figures) || {},
  );
  const isWhole = (colour: Colour) => /^\s*\d{0,4}\s*$/.test(String(typed[colour] ?? ""));
  const valid = COLOURS.every(isWhole);
  const figures = makeFigures((colour) => (isWhole(colour) ? Number(typed[colour] ?? 0) : 0));
  const set = (colour: Colour, value: string | number) => setTyped({ [colour]: value });
  const save = tap(async () => {
    const data = { post: desk.station.post, ...figures };
    if (!(await record(desk.session, { type: `casualty.${kind}`, data }))) return;
    clear();
    go("count", "tally");
  });
  const blank = Object.keys(typed).length === 0;
  const action = (
    <button type="button" class="primary" disabled={!valid || blank} onClick={save}>
      {count.saveFigures(sumFigures(figures))}
    </button>
  );
  return (
    <Page desk={desk} title={count[kind]} action={action}>
      <p>{count[`${kind}Help`]}</p>
      {COLOURS.map((colour) => (
        <div class="count-figure" key={colour}>
          <Triage colour={colour} />
          <button
            type="button"
            aria-label={count.fewer(colourNames[colour])}
            onClick={() => set(colour, Math.max(figures[colour] - 1, 0))}
          >
            −
          </button>
          <input
            aria-label={colourNames[colour]}
            aria-invalid={!isWhole(colour)}
            inputMode="numeric"
            placeholder="0"
            value={typed[colour] ?? ""}
            onInput={(event) => set(colour, event.currentTarget.value)}
          />
          <button
            type="button"
            aria-label={count.more(colourNames[colour])}
            onClick={() => set(colour, figures[colour] + 1)}
          >
            +
          </button>
        </div>
      ))}
      {!valid && (
        <p class="notice warning" role="alert">
          {count.notWhole}
        </p>
      )}
    </Page>
  );
}
