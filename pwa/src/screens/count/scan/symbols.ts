/** Which codes the camera reads, and the text of each. */

import type { ReaderOptions, ReadInputBarcodeFormat, ReadResult } from "zxing-wasm/reader";

/** By the names in the server's `plans/schema.py`. */
export const FORMATS: Record<string, ReadInputBarcodeFormat> = {
  // "Code39" includes Code 32, which turns one six-digit tag in eleven into another number.
  "code-39": "Code39Std",
  "code-93": "Code93",
  "code-128": "Code128",
  codabar: "Codabar",
  qr: "QRCode",
  "data-matrix": "DataMatrix",
  aztec: "AztecCode",
  pdf417: "PDF417",
  "ean-upc": "EANUPC",
  itf: "ITF",
};
/** The reader finds EAN in some tags of Code 39, and part of an ITF code reads as a shorter one. */
const ON_REQUEST = ["ean-upc", "itf"];

export function chooseOptions(symbologies: string[] = []): ReaderOptions {
  const named = symbologies.flatMap((name) => FORMATS[name] ?? []);
  const usual = Object.entries(FORMATS).flatMap(([name, format]) =>
    ON_REQUEST.includes(name) ? [] : format,
  );
  // An empty list would mean every format. The default text spells out controls, as <GS>.
  return { formats: named.length > 0 ? named : usual, textMode: "Plain" };
}

/** As it is printed under the bars. */
export function readSymbol({ format, text, extra }: ReadResult): string {
  if (format === "Codabar") return text.replace(/^[A-D](.+)[A-D]$/, "$1");
  if (format === "UPCE") return JSON.parse(extra || "{}").UPCE ?? text;
  return text;
}
