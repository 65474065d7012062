/** Fetches the codec. The service worker holds it, like every file of the app. */

import init from "raptorq/raptorq.js";
import wasm from "raptorq/raptorq_bg.wasm";

let loading: Promise<unknown> | undefined;

export function loadCodec(): Promise<unknown> {
  loading ??= init(wasm).catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
