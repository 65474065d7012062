export const COLOURS = ["red", "yellow", "green", "black"] as const;
export type Colour = (typeof COLOURS)[number];

export function dropUnprinted(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{DI}\u2800]/gu, "");
}

/** Mirrors the server's `incident/tags.py`. It is empty for a tag that shows nothing. */
export function normaliseTag(tag: string): string {
  if (/^[1-9][0-9]*$/.test(tag)) return tag; // most are, and each count passes here at each tap
  const plain = dropUnprinted(tag)
    .normalize("NFKC")
    .replace(/[\s\-\u2010-\u2015\u2212]/g, "")
    .toUpperCase();
  return /^[0-9]+$/.test(plain) ? plain.replace(/^0+(?=.)/, "") : plain;
}
