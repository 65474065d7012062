/** What a scanner may have added to a tag. Mirrors the server's `incident/misreads.py`. */

import { fitsShapes } from "./shapes.ts";
import { showTag } from "./tags.ts";

type Rule = [RegExp, string];

const CODE_39 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
const CODE_32 = "0123456789BCDFGHJKLMNPQRSTUVWXYZ";
const SHORTEST = 4;
const REWRITES: Rule[] = [
  [/^[A-D](\d[\d$:/.+-]*)[A-D]$/, "$1"],
  [/^[A-Z](\d{4,})$/, "$1"],
  [/^\((\d{2,4})\)(.+)$/, "$1$2"],
  [/^\((.+)\($/, "$1"],
  [/^'[A-Z]\d(.+)$/, "$1"],
  [/^(.+)Ö(.+)$/, "$1-$2"],
  [/^(.+)Þ(.+)$/, "$1/$2"],
];
const UPC_E: Rule[] = [
  [/^0?([01]..)([012])0000(...)(.)$/, "$1$3$2$4"],
  [/^0?([01]...)00000(..)(.)$/, "$1$023$3"],
  [/^0?([01]....)00000(.)(.)$/, "$1$024$3"],
  [/^0?([01].....)0000([5-9].)$/, "$1$2"],
];

/** What else may be printed on a tag that was read as this. */
export function listReadings(tag: string): string[] {
  const text = showTag(tag).toUpperCase();
  const found = REWRITES.map((rule) => rewrite(text, rule));
  if (hasCode39Check(text)) found.push(text.slice(0, -1));
  if (hasRetailCheck(text)) {
    found.push(text.slice(0, -1), UPC_E.map((rule) => rewrite(text, rule)).find(Boolean) ?? "");
  }
  if (/^A\d{9}$/.test(text)) {
    found.push([25, 20, 15, 10, 5, 0].map((by) => CODE_32[(+text.slice(1) >> by) & 31]).join(""));
  }
  return [...new Set(found)].filter(Boolean);
}

/** The tag in a scan. Where only one reading has the shape of the plan's tags, that is certain. */
export function readScan(scan: string, shapes?: string[]): string {
  const tag = showTag(scan);
  if (fitsShapes(tag, shapes)) return tag;
  const [only, second] = listReadings(tag).filter((reading) => fitsShapes(reading, shapes));
  // One digit more may as well be a tag of another series, whose last digit fits by chance.
  return only && !second && !(/\d$/.test(tag) && only === tag.slice(0, -1)) ? only : tag;
}

function rewrite(text: string, rule: Rule): string {
  const once = text.replace(...rule);
  return once === text ? "" : rewrite(once, rule) || once;
}

function hasCode39Check(text: string): boolean {
  const values = [...text].map((character) => CODE_39.indexOf(character));
  if (text.length <= (/\d$/.test(text) ? SHORTEST : 1) || values.includes(-1)) return false;
  const check = values.pop();
  return values.reduce((sum, value) => sum + value) % 43 === check;
}

function hasRetailCheck(text: string): boolean {
  if (!/^(\d{8}|\d{12,14})$/.test(text)) return false;
  return (
    [...text].reverse().reduce((sum, digit, at) => sum + +digit * (at % 2 ? 3 : 1), 0) % 10 === 0
  );
}
