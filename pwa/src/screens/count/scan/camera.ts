/** Reads tags from the camera. */

import { readScan } from "../../../state/count/misreads.ts";
import type { Tags } from "../../../state/plan.ts";
import { prepareReader, readBarcodes } from "./reader.ts";
import { chooseOptions, readSymbol } from "./symbols.ts";

const BETWEEN_FRAMES = 80;

/** Calls `onRead` for each frame that shows a code, until `stop` is aborted. */
export async function readFrames(
  video: HTMLVideoElement,
  tags: Tags,
  onRead: (text: string) => void,
  stop: AbortSignal,
): Promise<void> {
  await prepareReader();
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("No canvas");
  const options = chooseOptions(tags.symbologies);
  let previous: string | undefined;
  while (!stop.aborted) {
    // Only the part that is on screen, so that no tag is read which the user cannot see.
    const { videoWidth, videoHeight, clientWidth, clientHeight } = video;
    const scale = Math.min(videoWidth / clientWidth, videoHeight / clientHeight);
    const [width, height] = [Math.floor(clientWidth * scale), Math.floor(clientHeight * scale)];
    if (width > 0 && height > 0) {
      Object.assign(canvas, { width, height });
      context.drawImage(video, (width - videoWidth) >> 1, (height - videoHeight) >> 1);
      const codes = await readBarcodes(context.getImageData(0, 0, width, height), options);
      const texts = codes.map((code) => readScan(readSymbol(code), tags.shapes));
      // Two different tags in view could be either person. Many 1D codes have no check digit,
      // so a code must also read the same twice running.
      const text = new Set(texts).size === 1 ? texts[0] : undefined;
      if (text && text === previous && !stop.aborted) onRead(text);
      previous = text ?? previous;
    }
    await new Promise((resolve) => setTimeout(resolve, BETWEEN_FRAMES));
  }
}
