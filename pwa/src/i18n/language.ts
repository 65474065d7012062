/** The user's language. Texts lie beside their screens, and here if several jobs share them. */

import { signal } from "@preact/signals";
import type { Text } from "../state/plan.ts";

export type Language = "is" | "en";
export const language = signal<Language>("is");

/** Pairs of Icelandic and English. A text that takes values is a pair of functions. */
export function defineTexts<Texts>(
  pairs: {
    [Key in keyof Texts]: [is: Texts[Key], en: NoInfer<Texts[Key]>];
  },
): Texts {
  const texts = {} as Texts;
  for (const key in pairs) {
    const get = () => pairs[key][language.value === "is" ? 0 : 1];
    Object.defineProperty(texts, key, { get, enumerable: true });
  }
  return texts;
}

/** A plan's text in the user's language. */
export function say(text: Text | undefined): string {
  return text?.[language.value] ?? "";
}

/** Icelandic takes the singular after 1, 21, 31 and so on, but not after 11. */
export function plural(count: number, one: string, many: string): string {
  const size = Math.abs(count);
  const singular = language.value === "is" ? size % 10 === 1 && size % 100 !== 11 : size === 1;
  return `${count} ${singular ? one : many}`;
}
