/** The flow picture's geometry: rows down the right edge, joined by arcs that bulge to the left. */

import { COLOURS, type Colour } from "../../../state/count/tags.ts";
import type { Colours } from "../answer.ts";

export const ROW = 100;
export const WIDTH = 300;
/** Arrivals end in a row's upper half, and departures start in its lower half. */
const PORT = 42;
const THINNEST = 1.5;
const THICKEST_PERSON = 6;

export interface Move {
  from: number;
  to: number;
  people: Colours;
}

interface Strand {
  from: number;
  to: number;
  colour: Colour;
  people: number;
}

export function drawRibbons(moves: Move[]): { colour: Colour; path: string }[] {
  // Short moves go innermost, so that arcs which share a row do not cross there.
  const strands = moves
    .toSorted((a, b) => Math.abs(a.to - a.from) - Math.abs(b.to - b.from))
    .flatMap(({ from, to, people }) =>
      COLOURS.map((colour) => ({ from, to, colour, people: people[colour] })),
    )
    .filter((strand) => strand.people > 0);
  const thicknesses = fitThicknesses(strands);
  const longest = Math.max(1, ...strands.map(({ from, to }) => Math.abs(to - from)));
  // Each bundle is pushed against its row's middle, so that a thin one is not taken for the next's.
  const loads = [...sumPorts(strands, thicknesses)];
  const used = new Map(loads.map(([port, load]) => [port, PORT - load]));
  const take = (port: string, thickness: number) => {
    const before = used.get(port) ?? 0;
    used.set(port, before + thickness);
    return before;
  };
  return strands.map(({ from, to, colour }, index) => {
    const thickness = thicknesses[index] ?? 0;
    const [top, bottom] = [Math.min(from, to), Math.max(from, to)];
    const start = (top + 0.5) * ROW + PORT + 1 - take(`below ${top}`, thickness);
    const end = (bottom + 0.5) * ROW - PORT - 1 + take(`above ${bottom}`, thickness);
    const reach = ((WIDTH - 2 * PORT) * (bottom - top)) / longest;
    const inner = reach + 2 * take(`${top} ${bottom}`, thickness);
    const half = (end - start) / 2;
    const path =
      `M${WIDTH} ${start}A${inner} ${half} 0 0 0 ${WIDTH} ${end}v${thickness}` +
      `A${inner + 2 * thickness} ${half + thickness} 0 0 1 ${WIDTH} ${start - thickness}z`;
    return { colour, path };
  });
}

/** In proportion to people, but never too thin to see, and the busiest row's still fit it. */
function fitThicknesses(strands: Strand[]): number[] {
  const findBusiest = (sizes: number[]) => Math.max(...sumPorts(strands, sizes).values());
  const people = strands.map((strand) => strand.people);
  const scale = Math.min(THICKEST_PERSON, PORT / findBusiest(people));
  const visible = people.map((count) => Math.max(count * scale, THINNEST));
  const squeeze = Math.min(1, PORT / findBusiest(visible));
  return visible.map((thickness) => thickness * squeeze);
}

function sumPorts(strands: Strand[], sizes: number[]): Map<string, number> {
  const loads = new Map<string, number>();
  strands.forEach(({ from, to }, index) => {
    for (const port of [`below ${Math.min(from, to)}`, `above ${Math.max(from, to)}`]) {
      loads.set(port, (loads.get(port) ?? 0) + (sizes[index] ?? 0));
    }
  });
  return loads;
}
