import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as zxing from "../../../../pwa/node_modules/zxing-wasm/dist/es/full/index.js";
import {
  chooseOptions,
  FORMATS,
  readSymbol,
} from "../../../../pwa/src/screens/count/scan/symbols.ts";
import { readScan } from "../../../../pwa/src/state/count/misreads.ts";

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url));
const wasmBinary = read("pwa/node_modules/zxing-wasm/dist/full/zxing_full.wasm");
await zxing.prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });

async function scan(text, format, symbologies) {
  const { image, error } = await zxing.writeBarcode(text, { format, scale: 3 });
  assert.equal(error, "");
  const codes = await zxing.readBarcodes(image, chooseOptions(symbologies));
  return codes.map((code) => readScan(readSymbol(code))).join();
}

test("Code 39 is never taken for another symbology", async () => {
  for (const tag of ["100001", "1114", "IS-0042", "-12345678"]) {
    assert.equal(await scan(tag, "Code39"), tag);
  }
});

test("controls and Codabar's letters are no part of a tag", async () => {
  assert.equal(await scan("104233\u001d", "Code128"), "104233");
  assert.equal(await scan("104233\u0000", "QRCode"), "104233");
  assert.equal(await scan("A104233B", "Codabar"), "104233");
});

test("a plan chooses the symbologies, and each reads as it is printed", async () => {
  const offered = /SYMBOLOGIES = \((.*?)\)/s.exec(read("server/gatlisti/plans/schema.py"))[1];
  assert.deepEqual(offered.match(/[\w-]+/g), Object.keys(FORMATS));
  for (const name of Object.keys(FORMATS).filter((key) => !/codabar|ean/.test(key))) {
    assert.equal(await scan("104233", FORMATS[name], [name]), "104233", name);
  }
  for (const [tag, format] of [
    ["01234565", "UPCE"],
    ["96385074", "EAN8"],
    ["4006381333931", "EAN13"],
  ]) {
    assert.equal(await scan(tag, format, ["ean-upc"]), tag);
    assert.equal(await scan(tag, format, ["not-known-yet"]), "");
  }
  assert.equal(await scan("104233", "QRCode", ["code-128"]), "");
});
