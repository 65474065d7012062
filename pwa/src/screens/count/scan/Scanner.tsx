import { useEffect, useRef, useState } from "preact/hooks";
import { TAG_CHARS } from "../../../state/count/counts.ts";
import type { Draft } from "../pad/draft.ts";
import { Toggle } from "../pad/Keys.tsx";
import { count } from "../texts.ts";
import { useVisible } from "./useVisible.ts";

/** A tag that was just counted is still in view. It is taken again after this long out of it. */
const OUT_OF_VIEW = 3000;
const WANTED = { video: { facingMode: "environment", width: { ideal: 1280 } } };

type Problem = "cameraDenied" | "cameraInsecure" | "cameraFailed";

export function Scanner({ draft }: { draft: Draft }) {
  const video = useRef<HTMLVideoElement>(null);
  const taken = useRef({ text: "", seen: 0 }).current;
  const [problem, setProblem] = useState<Problem>();
  const [lamp, setLamp] = useState<{ track: MediaStreamTrack; on: boolean }>();
  const visible = useVisible();

  const take = (text: string) => {
    const lingering = text === taken.text && performance.now() - taken.seen < OUT_OF_VIEW;
    if (lingering) taken.seen = performance.now();
    // A tag that waits for its colour is never swapped for the next person's.
    if (lingering || !draft.empty) return;
    Object.assign(taken, { text, seen: performance.now() });
    if (text.length > TAG_CHARS) return draft.change({ warning: count.tooLong });
    draft.setTag(text);
    navigator.vibrate?.(60);
  };

  const run = async (element: HTMLVideoElement, stop: AbortSignal) => {
    const stream = await navigator.mediaDevices.getUserMedia(WANTED);
    const [track] = stream.getVideoTracks();
    try {
      if (stop.aborted || !track) return;
      stop.addEventListener("abort", () => track.stop());
      track.addEventListener("ended", () => stop.aborted || setProblem("cameraFailed"));
      const abilities: { torch?: boolean; width?: unknown } = track.getCapabilities?.() ?? {};
      setLamp(abilities.torch ? { track, on: false } : undefined);
      element.srcObject = stream;
      const [{ readFrames }] = await Promise.all([import("./camera.ts"), element.play()]);
      await readFrames(element, draft.tags, take, stop);
    } finally {
      track?.stop();
    }
  };

  // A phone takes the camera from a hidden page, so it is opened anew on each return.
  useEffect(() => {
    if (!navigator.mediaDevices) return setProblem("cameraInsecure");
    if (!visible || !video.current) return;
    const stop = new AbortController();
    setProblem(undefined);
    run(video.current, stop.signal).catch((error: Error) => {
      if (stop.signal.aborted) return;
      setProblem(error.name === "NotAllowedError" ? "cameraDenied" : "cameraFailed");
    });
    return () => stop.abort();
  }, [visible]);

  const light = (on: boolean) =>
    lamp?.track.applyConstraints({ advanced: [{ torch: on } as MediaTrackConstraintSet] }).then(
      () => setLamp({ ...lamp, on }),
      () => setLamp(undefined),
    );
  return (
    <div class="count-camera choices">
      <video ref={video} aria-label={count.camera} hidden={!!problem} muted playsInline />
      {problem ? (
        <p class="notice warning" role="alert">
          {count[problem]}
        </p>
      ) : (
        lamp && <Toggle label={count.torch} on={lamp.on} onChange={light} />
      )}
    </div>
  );
}
