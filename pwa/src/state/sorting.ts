/** Icelandic order. Some browsers ship no Icelandic collation, so the alphabet is spelled out. */

const ALPHABET = "aábcdðeéfghiíjklmnoópqrstuúvwxyýzþæö";
const ALIKE: Record<string, string> = { ä: "æ", ø: "ö" };

function rank(letter: string): string {
  const known = ALIKE[letter] ?? letter;
  const plain = ALPHABET.includes(known) ? known : known.normalize("NFD").charAt(0);
  const index = ALPHABET.indexOf(plain);
  return index < 0 ? letter : String.fromCharCode(0x61 + index);
}

function makeKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/\p{L}/gu, rank)
    .replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}

/** Ásta comes before Bjarni, and Bíll 2 before Bíll 10. */
export function compareNames(a: string, b: string): number {
  const [first, second] = [makeKey(a), makeKey(b)];
  return first < second ? -1 : Number(first > second);
}
