import { useEffect, useRef, useState } from "preact/hooks";
import { BundleError } from "../../store/carried/bundle.ts";
import { useWakeLock } from "../board/wall/useWakeLock.ts";
import { useVisible } from "../count/scan/useVisible.ts";
import { film } from "./code/film.ts";
import { Collector } from "./code/fountain.ts";
import { loadCodec } from "./code/load.ts";
import { handover } from "./texts.ts";

type Problem = "cameraDenied" | "cameraFailed";

/** It outlives the screen, so a scan that is broken off goes on where it stopped. */
const collector = new Collector();

/** `onBundle` is called once, with what was filmed or with why it cannot be had. */
export function Camera({ onBundle }: { onBundle: (bytes: Promise<Uint8Array>) => void }) {
  const video = useRef<HTMLVideoElement>(null);
  const [progress, setProgress] = useState(0);
  const [foreign, setForeign] = useState(false);
  const [problem, setProblem] = useState<Problem>();
  const visible = useVisible();
  useWakeLock();

  useEffect(() => {
    if (!visible || !video.current) return;
    const stop = new AbortController();
    const codec = loadCodec();
    const fail = (error: Error) => {
      if (stop.signal.aborted) return;
      stop.abort();
      setProblem(error.name === "NotAllowedError" ? "cameraDenied" : "cameraFailed");
    };
    const take = async (frame: Uint8Array) => {
      await codec;
      const adding = collector.add(frame);
      const outcome = await adding.catch((error: unknown) => error);
      // A poster or a tag may stray into view, which is no reason to stop.
      const stray = outcome instanceof BundleError && outcome.reason === "foreign";
      setForeign(stray);
      if (!outcome || stray) return setProgress(collector.progress);
      stop.abort();
      setProgress(1);
      onBundle(adding as Promise<Uint8Array>);
    };
    setProblem(undefined);
    Promise.all([codec, film(video.current, take, stop.signal)]).catch(fail);
    return () => stop.abort();
  }, [visible]);

  const percent = Math.round(progress * 100);
  return (
    <div class="handover-stage">
      <video ref={video} aria-label={handover.camera} hidden={!!problem} muted playsInline />
      {problem ? (
        <p class="notice warning" role="alert">
          {handover[problem]}
        </p>
      ) : (
        <div class="stack">
          <progress max={100} value={percent} aria-label={handover.progress} />
          <p>{percent > 0 ? <b>{handover.holdStill(percent)}</b> : handover.receiveHelp}</p>
          {foreign && (
            <p class="notice warning" role="alert">
              {handover.foreignCode}
            </p>
          )}
        </div>
      )}
    </div>
  );
}
