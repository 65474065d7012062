import { useMemo } from "preact/hooks";
import { clockAdjust } from "../../app/mirror.ts";
import { readNow, type Session } from "../../app/session.ts";
import { say } from "../../i18n/language.ts";
import { isByUser } from "../../state/events.ts";
import { readClock } from "../../store/clock.ts";
import { read, readMeta } from "../../store/db.ts";
import { listParts, writeRescue } from "../../store/rescue.ts";
import { FileButtons } from "./FileButtons.tsx";
import { rescue } from "./texts.ts";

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
  const all = parts.flat();

  return (
    <section class="card">
      <h2>{[rescue.saveTitle, named && say(plan.name)].filter(Boolean).join(" · ")}</h2>
      <p>
        {all.length > 0
          ? rescue.holds(all.length, all.filter((event) => event.status === "unsent").length)
          : rescue.nothing}
      </p>
      {parts.map((events, index) => (
        <FileButtons
          key={index}
          session={session}
          write={async () => writeRescue(account, events, await readSteadyTime())}
          mark={parts.length > 1 ? String(index + 1) : ""}
          suffix={parts.length > 1 ? ` ${index + 1}/${parts.length}` : ""}
          next={rescue.next}
          primary
        />
      ))}
    </section>
  );
}
