import { useEffect, useState } from "preact/hooks";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { MINUTE } from "../../state/events.ts";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

const STEPS = [-10, -1, 1, 10];
/** A dragged slider asks the server only once it rests. */
const REST = 150;

/** Moments are whole minutes, so that the time on the banner is exactly what is shown. */
export function Replay({ view, onMove }: { view: View; onMove(at: string): void }) {
  const { plan, board } = view;
  const first = Math.floor(Date.parse(board.extent.first) / MINUTE);
  const last = Math.ceil(Date.parse(board.extent.last) / MINUTE);
  const [wanted, setWanted] = useState<number>();
  const minute = wanted ?? Math.floor(Date.parse(board.at ?? "") / MINUTE);
  const move = (to: number) => setWanted(Math.min(last, Math.max(first, to)));
  useEffect(() => {
    if (wanted === undefined) return;
    const timer = setTimeout(() => onMove(new Date(wanted * MINUTE).toISOString()), REST);
    return () => clearTimeout(timer);
  }, [wanted]);
  const step = (label: string, to: number) => (
    <button type="button" key={label} onClick={() => move(to)}>
      {label}
    </button>
  );
  return (
    <div class="card board-replay">
      <input
        type="range"
        aria-label={texts.moment}
        aria-valuetext={formatTime(plan, minute * MINUTE)}
        min={first}
        max={last}
        value={minute}
        onInput={(event) => move(Number(event.currentTarget.value))}
      />
      <div class="row">
        {STEPS.map((n) => step(`${n < 0 ? "−" : "+"}${common.minutes(Math.abs(n))}`, minute + n))}
      </div>
      <div class="row">
        {step(`${texts.start} ${formatTime(plan, first * MINUTE)}`, first)}
        {step(`${texts.end} ${formatTime(plan, last * MINUTE)}`, last)}
      </div>
    </div>
  );
}
