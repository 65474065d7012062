/** The code reader. Loaded on demand: iPhones have no `BarcodeDetector`. */

import { prepareZXingModule, purgeZXingModule } from "zxing-wasm/reader";
import wasm from "zxing-wasm/reader/zxing_reader.wasm";

export { readBarcodes } from "zxing-wasm/reader";

// Without this it is fetched from a CDN.
const overrides = { locateFile: () => wasm };

export async function prepareReader(): Promise<void> {
  await prepareZXingModule({ overrides, fireImmediately: true }).catch((error) => {
    // Or the failure would be remembered, and the next try would not load it either.
    purgeZXingModule();
    throw error;
  });
}
