/** Whether a tag looks like the plan's. Mirrors `fits_shapes` in the server's `incident/tags.py`. */

import { normaliseTag, tidyTag } from "./tags.ts";

/** With `begun`, the start of such a tag fits too. */
export function fitsShapes(tag: string, shapes: string[] = [], begun = false): boolean {
  return shapes.length === 0 || shapes.some((shape) => fits(tag, tidyTag(shape), begun));
}

function fits(tag: string, shape: string, begun: boolean): boolean {
  const plain = normaliseTag(tag);
  const text = [
    ...(/^\d+$/.test(shape) ? plain.padStart(shape[0] === "0" ? shape.length : 0, "0") : plain),
  ];
  const wanted = [...shape].slice(0, begun ? text.length : undefined);
  const matches = (sign: string, at: number) => {
    const character = text[at] ?? "";
    if (/\d/.test(sign)) return /\d/.test(character);
    return sign === "?" ? /\p{L}/u.test(character) : sign === character;
  };
  return wanted.length === text.length && wanted.every(matches);
}
