export const COLOURS = ["red", "yellow", "green", "black"] as const;
export type Colour = (typeof COLOURS)[number];

export function dropUnprinted(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{DI}\u2800]/gu, "");
}

const FRAME = /^(?:\][a-z][0-9a-z](.*[0-9a-z].*)|\*(.*[0-9a-z].*)\*)$/is;
const SPELT_CONTROL =
  /<(NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|HT|LF|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM|SUB|ESC|FS|GS|RS|US|DEL)>/gi;

/** The tag as it is printed: without what only a scanner can have added. */
export function showTag(tag: string): string {
  let text = dropUnprinted(tag).replace(SPELT_CONTROL, "").trim();
  while (FRAME.test(text)) text = text.replace(FRAME, "$1$2").trim();
  return text;
}

/** The tag's characters, with its leading zeros. */
export function tidyTag(tag: string): string {
  const plain = dropUnprinted(tag).normalize("NFKC");
  return showTag(plain.replace(/[\s\-\u2010-\u2015\u2212]/g, "").toUpperCase());
}

/** Mirrors the server's `incident/tags.py`. It is empty for a tag that shows nothing. */
export function normaliseTag(tag: string): string {
  if (/^[1-9][0-9]*$/.test(tag)) return tag; // most are, and each count passes here at each tap
  const plain = tidyTag(tag);
  return /^[0-9]+$/.test(plain) ? plain.replace(/^0+(?=.)/, "") : plain;
}
