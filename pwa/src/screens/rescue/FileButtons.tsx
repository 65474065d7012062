import { useState } from "preact/hooks";
import { saveFile } from "../../app/remote.ts";
import { readNow, type Session } from "../../app/session.ts";
import { useTap } from "../../ui/useTap.ts";
import { rescue } from "./texts.ts";

interface Props {
  session: Session;
  write: () => Promise<string>;
  /** Ends the file's name. */
  mark: string;
  /** Ends the buttons' labels. */
  suffix?: string;
  /** What to do with the file. */
  next: string;
  primary?: boolean;
}

/** Chrome shares a text file, but not a JSON file. */
const asText = (text: string, name: string) => ({
  files: [new File([text], `${name}.txt`, { type: "text/plain" })],
});

function nameFile({ account, device }: Session, mark: string): string {
  const time = new Date(readNow(account)).toISOString().slice(0, 16).replace(":", "");
  const words = `gatlisti ${account.plan} ${device.name.slice(0, 40)} ${time} ${mark}`;
  return words.trim().replace(/[^\p{L}\p{N}]+/gu, "-");
}

export function FileButtons({ session, write, mark, suffix = "", next, primary }: Props) {
  const [outcome, setOutcome] = useState<{ failure?: string }>();
  const tap = useTap();
  const hand = (share: boolean) =>
    tap(async () => {
      try {
        const [text, name] = [await write(), nameFile(session, mark)];
        if (share) await navigator.share(asText(text, name));
        else saveFile(new Blob([text], { type: "application/json" }), `${name}.json`);
        setOutcome({});
      } catch (error) {
        const cancelled = error instanceof DOMException && error.name === "AbortError";
        setOutcome(cancelled ? undefined : { failure: String(error) });
      }
    });
  return (
    <>
      <div class="row">
        <button type="button" class={primary ? "primary" : undefined} onClick={hand(false)}>
          {rescue.save + suffix}
        </button>
        {navigator.canShare?.(asText("", "gatlisti")) && (
          <button type="button" onClick={hand(true)}>
            {rescue.share + suffix}
          </button>
        )}
      </div>
      {outcome && (
        <p class={outcome.failure ? "notice alarm" : "notice"} role="alert">
          {outcome.failure ? rescue.notSaved(outcome.failure) : next}
        </p>
      )}
    </>
  );
}
