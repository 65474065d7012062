import { encode } from "uqr";

/** Rows of modules, true for dark, with the quiet zone. `turn` counts the frames shown. */
export function drawFrame(frame: Uint8Array, turn: number): boolean[][] {
  // Packed bytes suit any mask, and choosing the best would take eight times as long.
  return encode([...frame], { ecc: "L", border: 4, maskPattern: turn % 8 }).data;
}
