import "./Figures.css";
import type { ComponentChildren } from "preact";
import { colourNames } from "../../i18n/events.ts";
import { formatTime } from "../../i18n/format.ts";
import { COLOURS } from "../../state/count/tags.ts";
import type { Query } from "../casualties/finder/search.ts";
import { describeSilences } from "./silence.ts";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

export interface FigureProps {
  view: View;
  /** Shows the people behind a figure. The wall has nowhere to show them. */
  onOpen?(query: Partial<Query>): void;
}

type OpenerProps = Pick<FigureProps, "onOpen"> &
  Partial<Query> & { label?: string; children: ComponentChildren };

export function Opener({ onOpen, label, children, ...query }: OpenerProps) {
  if (!onOpen) return <span class="board-figure">{children}</span>;
  return (
    <button type="button" class="board-figure" aria-label={label} onClick={() => onOpen(query)}>
      {children}
    </button>
  );
}

export function Figures({ view, onOpen }: FigureProps) {
  const { plan, board } = view;
  const { unaccounted, accounted, untagged, estimate } = board.casualties;
  const onBoard = board.incident.on_board;
  const surplus = unaccounted !== null && unaccounted < 0;
  const silent = describeSilences(view);
  const others = (["bystanders", "remains"] as const).filter((group) => board.casualties[group]);
  return (
    <section class="card board-figures">
      <div class="board-headline">
        <div class="board-first" data-doubt={surplus || unaccounted === null}>
          <Opener onOpen={onOpen} group="accounted">
            <span>{surplus ? texts.surplus : texts.unaccounted}</span>
            <b data-word={unaccounted === null}>
              {unaccounted === null ? texts.unknown : surplus ? `+${-unaccounted}` : unaccounted}
            </b>
          </Opener>
        </div>
        <div class="board-untagged" data-doubt={untagged > 0}>
          <Opener onOpen={onOpen} group="untagged">
            <span>{texts.untagged}</span>
            <b>{untagged}</b>
          </Opener>
        </div>
      </div>
      {silent && (
        <p class="board-doubt">
          ⚠ {silent}. {texts.mayBeWrong}
        </p>
      )}
      <div class="board-others">
        <b>
          {typeof onBoard === "number"
            ? texts.accountedOf(accounted, onBoard)
            : texts.accountedOnly(accounted)}
        </b>
        {others.map((group) => (
          <Opener key={group} onOpen={onOpen} group={group}>
            {texts[group]}:&nbsp;{board.casualties[group]}
          </Opener>
        ))}
        {/* In plain words, so that a guess never looks like the count. */}
        {estimate && (
          <p>
            {texts.estimate(formatTime(plan, estimate.time))}: <b>{estimate.total}</b>
            {accounted === 0 &&
              ` (${COLOURS.map((c) => `${colourNames[c].toLowerCase()}\u00a0${estimate[c]}`).join(", ")})`}
          </p>
        )}
      </div>
    </section>
  );
}
