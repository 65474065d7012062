import { useState } from "preact/hooks";
import { useDraft } from "../../app/drafts.ts";
import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import { readNow } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { MINUTE, ofType } from "../../state/events.ts";
import { namePost } from "../../state/plan.ts";
import { listResources } from "../../state/resources.ts";
import { listLost } from "../../state/situation.ts";
import type { CasualtiesAnswer } from "../casualties/answer.ts";
import { describeCarried } from "../handover/notes.ts";
import { scene } from "../scene/texts.ts";
import { Field } from "./Field.tsx";
import { hasCasualties, listMatters, type Matter } from "./openMatters.ts";
import { type PageProps, Send } from "./parts.tsx";
import { matterNames, standDown } from "./standDownTexts.ts";
import { command } from "./texts.ts";

export function StandDown(props: PageProps) {
  const { session, incident } = props;
  const { plan, log, account, situation } = session;
  const [draft, change, clear] = useDraft(`stand-down ${incident.id}`, { text: "" });
  const { answer, error } = useServersWord(props);
  // With entries that the server lacks, this phone knows more than it does.
  const differs =
    listLost(log, situation).length > 0 ||
    (!!answer &&
      ofType(incident.events, "casualty.count", "casualty.arrive").some(
        ({ status }) => status === "unsent",
      ));
  const trusted = differs ? undefined : answer;
  const matters = listMatters(plan, incident, trusted);
  const carried = describeCarried(session, "counts", incident.id);
  const counted = hasCasualties(incident, answer);
  const usual = incident.exercise ? standDown.exerciseOver : !counted && standDown.landed;
  // It may have been chosen before the first count came in.
  const text = counted && draft.text === standDown.landed ? "" : draft.text;
  const reason = text.trim();
  const ready = !!reason || (!!trusted && matters.length === 0);
  const out = listResources(incident.events).filter(({ status }) => status !== "released");
  const close = { type: "incident.close", data: reason ? { reason } : {} };
  return (
    <>
      {matters.length > 0 && (
        <section class="notice alarm command-matters">
          <h2>{standDown.open}</h2>
          {matters.map((matter) => (
            <MatterLink key={matter.kind} {...props} matter={matter} />
          ))}
        </section>
      )}
      {trusted && matters.length === 0 && <p class="notice">{standDown.clear}</p>}
      {!trusted && (
        <div class="notice warning" role="status">
          <b>
            {differs ? standDown.boardDiffers : error ? describeError(error) : standDown.asking}
          </b>
          <p>{`${standDown.own(formatTime(plan, account.lastSync))} ${standDown.blind}`}</p>
          {carried && <b>{carried}.</b>}
        </div>
      )}
      {out.length > 0 && (
        <a class="button" href={href("resources")}>
          {scene.notReleased(out.length)}
        </a>
      )}
      <Field
        label={standDown.reason}
        kind="words"
        value={text}
        onChange={(text) => change({ text })}
      />
      {/* It stays, or a second tap on it would land on the stand-down. */}
      {usual && (
        <button type="button" disabled={!!reason} onClick={() => change({ text: usual })}>
          {usual}
        </button>
      )}
      <Send {...props} action={ready && close} onSent={clear}>
        {ready ? command.close : standDown.reasonNeeded}
      </Send>
    </>
  );
}

/** Only an answer asked for on this page, and lately: a kept one would give an old all-clear. */
function useServersWord({ session, incident }: PageProps) {
  const now = readNow(session.account);
  const path = `/incidents/${incident.id}/casualties`;
  const { value, time = 0, error } = useRemote<CasualtiesAnswer>(session, path, { pace: 1000 });
  const [opened] = useState(now);
  const current = !error && time > Math.max(opened - 1000, now - MINUTE);
  return { answer: current ? value : undefined, error };
}

function MatterLink({ session: { plan }, incident, matter }: PageProps & { matter: Matter }) {
  const { kind, count, posts } = matter;
  const figure = posts?.map((post) => namePost(plan, post)).join(", ") ?? count;
  const places: Partial<Record<Matter["kind"], string[]>> = {
    unknown: ["command", "details", incident.id],
    inTransit: ["casualties", incident.id],
    awaited: ["casualties", incident.id],
    untagged: ["casualties", incident.id],
    tasks: ["log"],
    requests: ["field"],
    missing: ["field", "rollcall"],
    unanswered: ["field", "rollcall"],
  };
  return (
    <a class="button" href={href(...(places[kind] ?? ["board", incident.id]))}>
      {kind === "unknown" ? matterNames[kind] : `${matterNames[kind]}: ${figure}`}
    </a>
  );
}
