import { useEffect, useState } from "preact/hooks";
import { type Gift, give } from "../../app/handover.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { BundleError } from "../../store/carried/bundle.ts";
import { useWakeLock } from "../board/wall/useWakeLock.ts";
import { FileButtons } from "../rescue/FileButtons.tsx";
import { makeFrames } from "./code/fountain.ts";
import { loadCodec } from "./code/load.ts";
import { MovingCode } from "./code/MovingCode.tsx";
import { handover } from "./texts.ts";

interface State {
  gift?: Gift;
  frames?: Uint8Array[];
  failure?: unknown;
}

export function Give({ session }: { session: Session }) {
  const [{ gift, frames, failure }, setState] = useState<State>({});
  const [slow, setSlow] = useState(matchMedia("(prefers-reduced-motion: reduce)").matches);
  useWakeLock();
  useEffect(() => {
    const prepare = async () => {
      const made = await give(session);
      const coded = await loadCodec()
        .then(async () => ({ frames: await makeFrames(made.text) }))
        .catch((failure) => ({ failure }));
      return { gift: made, ...coded };
    };
    prepare().then(setState, (failure) => setState({ failure }));
  }, []);

  const trouble = !gift
    ? handover.notGathered(String(failure))
    : failure instanceof BundleError
      ? handover.tooLongForCode
      : handover.noCode;
  return (
    <>
      <h1>{handover.give}</h1>
      <div class="handover-stage">
        {frames && <MovingCode frames={frames} slow={slow} />}
        <div class="stack">
          {failure !== undefined && (
            <p class="notice warning" role="alert">
              {trouble}
            </p>
          )}
          {frames && <p>{handover.giveHelp}</p>}
          {gift && <p class="muted">{handover.holds(gift.entries)}</p>}
          {gift?.whole === false && <p class="notice warning">{handover.leftOut}</p>}
          <div class="choices">
            {frames && (
              <button type="button" aria-pressed={slow} onClick={() => setSlow(!slow)}>
                {handover.slower}
              </button>
            )}
            <a class="button primary" href={href("handover")}>
              {handover.done}
            </a>
          </div>
          {gift && (
            <FileButtons
              session={session}
              mark={handover.fileName}
              write={async () => gift.text}
              next={handover.fileNext}
            />
          )}
        </div>
      </div>
    </>
  );
}
