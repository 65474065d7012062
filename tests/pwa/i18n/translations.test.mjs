import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { defineTexts, language } from "../../../pwa/src/i18n/language.ts";

const SOURCE = new URL("../../../pwa/src/", import.meta.url);
const { transformSync } = createRequire(SOURCE)("esbuild");

// Names, the plans' own abbreviations, and words that are the same in both languages.
const KEPT = /Gátlisti|ÆFING|MÓT|HLIÐ|LÞH|Íslenska|Tungumál · Language|^Sent$|^xlsx$/g;
const WORD = /\p{Ll}{3}/u;

const listFiles = (pattern) =>
  readdirSync(SOURCE, { recursive: true }).filter((file) => pattern.test(file));
const readSource = (file) => readFileSync(new URL(file, SOURCE), "utf8");

/** Each text of a table in both languages. A text that takes values is given as its source. */
function readPairs(table) {
  const read = (key, wanted) => {
    language.value = wanted;
    return table[key];
  };
  const keys = Object.keys(table).filter((key) => Object.getOwnPropertyDescriptor(table, key).get);
  return keys.map((key) => [key, read(key, "is"), read(key, "en")]);
}

function findFault(icelandic, english) {
  if (!icelandic !== !english) return "is empty in one language";
  if (typeof english === "function" && english.length !== icelandic.length) return "drops a value";
  const words = String(english).replace(KEPT, "");
  if (/[áðéíóúýþæö]/i.test(words)) return "has Icelandic in its English";
  if (String(icelandic) === String(english) && WORD.test(words)) return "is the same in both";
}

function listFaults(table) {
  return readPairs(table).flatMap(([key, icelandic, english]) => {
    const fault = findFault(icelandic, english);
    return fault ? [`${key} ${fault}`] : [];
  });
}

/** Words that a component shows or labels with, and that are not taken from a table. */
function listLiterals(tsx) {
  const { code } = transformSync(tsx, { loader: "tsx", jsx: "automatic", charset: "utf8" });
  const shown =
    /(?:children|label|"aria-label"|placeholder|title|alt): (?:\[\s*)?"(.*?)"|^\s*"(.*)",?$/gm;
  const inMarkup = (text) =>
    new RegExp(`[>}"]\\s*${RegExp.escape(text.trim())}\\s*[<{"]`).test(tsx);
  return [...code.matchAll(shown)]
    .filter(
      ([, named, child]) => named || (child && !tsx.includes(`"${child}"`) && inMarkup(child)),
    )
    .map(([, named, child]) => named ?? child)
    .filter((text) => WORD.test(text.replace(KEPT, "")));
}

test("every text has its Icelandic and its English", async () => {
  const faults = [];
  let seen = 0;
  for (const file of listFiles(/\.tsx?$/).filter((file) =>
    /defineTexts[(<]/.test(readSource(file)),
  )) {
    for (const [name, table] of Object.entries(await import(new URL(file, SOURCE)))) {
      if (typeof table !== "object" || table === language) continue;
      seen += readPairs(table).length;
      faults.push(...listFaults(table).map((fault) => `${file}: ${name}.${fault}`));
    }
  }
  assert.deepEqual(faults, []);
  assert.ok(seen > 1000);
});

test("no screen has words of its own", () => {
  const files = listFiles(/\.tsx$/);
  const found = files.flatMap((file) =>
    listLiterals(readSource(file)).map((text) => `${file}: ${text}`),
  );
  assert.deepEqual(found, []);
  assert.ok(files.length > 100);
});

test("the checks find what is missing", () => {
  const table = defineTexts({
    good: ["Loka", "Close"],
    empty: ["Loka", ""],
    lone: ["Loka"],
    copied: ["Loka", "Loka"],
    half: ["Næsta síða", "Next síða"],
    value: [(n) => `${n} ósent`, () => "unsent"],
  });
  const keys = listFaults(table).map((fault) => fault.split(" ")[0]);
  assert.deepEqual(keys, ["empty", "lone", "copied", "half", "value"]);
  const tsx = `<p class="big" aria-label="Tally">{a} people <b>Close</b></p>`;
  assert.deepEqual(listLiterals(tsx), ["Tally", " people ", "Close"]);
});
