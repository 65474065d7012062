import { useMemo, useState } from "preact/hooks";
import { clockAdjust } from "../../app/mirror.ts";
import { saveFile } from "../../app/remote.ts";
import { readNow, type Session } from "../../app/session.ts";
import { say } from "../../i18n/language.ts";
import { isByUser } from "../../state/events.ts";
import { readClock } from "../../store/clock.ts";
import { read, readMeta, type StoredEvent } from "../../store/db.ts";
import { listParts, writeRescue } from "../../store/rescue.ts";
import { useTap } from "../../ui/useTap.ts";
import { rescue } from "./texts.ts";

/** Chrome shares a text file, but not a JSON file. */
const asText = (text: string, name: string) => ({
  files: [new File([text], `${name}.txt`, { type: "text/plain" })],
});

function nameFile({ account, device }: Session, part: number): string {
  const time = new Date(readNow(account)).toISOString().slice(0, 16).replace(":", "");
  const words = `gatlisti ${account.plan} ${device.name.slice(0, 40)} ${time} ${part || ""}`;
  return words.trim().replace(/[^\p{L}\p{N}]+/gu, "-");
}

/** By the clock that dated the events, which leaves out a jump since the last of them. */
function readSteadyTime(): Promise<number> {
  return read(readMeta).then(
    ({ clock }) => readClock(clock),
    () => Date.now() + clockAdjust.value,
  );
}

/** The events come from memory, so this works also when the phone's storage has failed. */
export function SavePanel({ session, named }: { session: Session; named: boolean }) {
  const { account, stored, plan } = session;
  const parts = useMemo(() => listParts(stored.filter(isByUser), readNow(account)), [stored]);
  const [outcome, setOutcome] = useState<{ failure?: string }>();
  const tap = useTap();
  const all = parts.flat();

  const hand = (events: StoredEvent[], part: number, share: boolean) =>
    tap(async () => {
      try {
        const text = await writeRescue(account, events, await readSteadyTime());
        const name = nameFile(session, part);
        if (share) await navigator.share(asText(text, name));
        else saveFile(new Blob([text], { type: "application/json" }), `${name}.json`);
        setOutcome({});
      } catch (error) {
        const cancelled = error instanceof DOMException && error.name === "AbortError";
        setOutcome(cancelled ? undefined : { failure: String(error) });
      }
    });

  return (
    <section class="card">
      <h2>{[rescue.saveTitle, named && say(plan.name)].filter(Boolean).join(" · ")}</h2>
      <p>
        {all.length > 0
          ? rescue.holds(all.length, all.filter((event) => event.status === "unsent").length)
          : rescue.nothing}
      </p>
      {parts.map((events, index) => {
        const part = parts.length > 1 ? index + 1 : 0;
        const suffix = part ? ` ${part}/${parts.length}` : "";
        return (
          <div class="row" key={part}>
            <button type="button" class="primary" onClick={hand(events, part, false)}>
              {rescue.save + suffix}
            </button>
            {navigator.canShare?.(asText("", "gatlisti")) && (
              <button type="button" onClick={hand(events, part, true)}>
                {rescue.share + suffix}
              </button>
            )}
          </div>
        );
      })}
      {outcome && (
        <p class={outcome.failure ? "notice alarm" : "notice"} role="alert">
          {outcome.failure ? rescue.notSaved(outcome.failure) : rescue.next}
        </p>
      )}
    </section>
  );
}
