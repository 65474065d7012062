/** Reads QR codes from the camera, as bytes and as fast as it delivers them. */

import { prepareReader, readBarcodes } from "../../count/scan/reader.ts";

const WANTED = { video: { facingMode: "environment", width: { ideal: 1280 } } };

/** Calls `onRead` for each code in view, until `stop` is aborted. Rejects if the camera fails. */
export async function film(
  video: HTMLVideoElement,
  onRead: (bytes: Uint8Array) => Promise<void>,
  stop: AbortSignal,
): Promise<void> {
  const preparing = prepareReader();
  preparing.catch(() => {});
  const stream = await navigator.mediaDevices.getUserMedia(WANTED);
  const [track] = stream.getVideoTracks();
  try {
    if (stop.aborted) return;
    video.srcObject = stream;
    await Promise.all([preparing, video.play()]);
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("2d", { willReadFrequently: true });
    while (!stop.aborted) {
      if (!context || track?.readyState !== "live") throw new Error("The camera has stopped");
      // The square that is on screen.
      const side = Math.min(video.videoWidth, video.videoHeight);
      if (side > 0) {
        if (canvas.width !== side || canvas.height !== side) canvas.width = canvas.height = side;
        context.drawImage(video, (side - video.videoWidth) >> 1, (side - video.videoHeight) >> 1);
        const picture = context.getImageData(0, 0, side, side);
        const [code] = await readBarcodes(picture, { formats: ["QRCode"], maxNumberOfSymbols: 1 });
        if (code && !stop.aborted) await onRead(code.bytes);
      }
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  } finally {
    track?.stop();
  }
}
