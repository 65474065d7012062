import { encode } from "uqr";

/** Rows of modules, true for dark, with the quiet zone. */
export function drawFrame(frame: Uint8Array): boolean[][] {
  // Packed bytes suit any mask. This one makes a still checkerboard of the padding, so that all
  // frames are equally bright.
  return encode([...frame], { ecc: "L", border: 4, maskPattern: 0 }).data;
}
