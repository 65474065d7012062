/** A roll call that awaits this team's answer, on whatever screen the phone is. */

import { useEffect, useState } from "preact/hooks";
import { href, path } from "../../../app/router.ts";
import { may, readNow, type Session } from "../../../app/session.ts";
import { formatTime } from "../../../i18n/format.ts";
import { MINUTE } from "../../../state/events.ts";
import {
  findTeamCall,
  isSilent,
  keyTeam,
  listRollCalls,
  type RollCall,
} from "../../../state/field/rollcalls.ts";
import { useTap } from "../../../ui/useTap.ts";
import { findDoubt, findScene, markCarried, type Scene, useFieldNews } from "../shared.ts";
import { calling, field } from "../texts.ts";
import { describePresence, findTeamSize, sendPresence } from "./answering.ts";

/** The card comes unasked, and a tap that was meant for a duty must not say that all are here. */
const UNARMED = 800;

export default function RollCallCard({ session }: { session: Session }) {
  const scene = findScene(session);
  const call = findTeamCall(listRollCalls(scene.plan, scene.events), session.device);
  const [screen, page] = path.value;
  const over = session.situation?.incident?.closed !== undefined;
  const elsewhere = (screen === "field" && page === "rollcall") || path.value.includes("wall");
  if (!call || over || elsewhere) return null;
  const answer = call.answers.get(keyTeam(session.device));
  // A team that has recorded nothing yet may be at the scene all the same.
  const asked = isSilent(call, session.device) || !may(session, "command");
  // The answer stays a while, so that a glove's second tap does not land on what was under it.
  const stay = answer?.status === "sent" ? MINUTE / 4 : MINUTE;
  const shown = answer ? answer.own && readNow(session.account) < answer.time + stay : asked;
  return shown ? <Question key={call.event.id} scene={scene} call={call} /> : null;
}

function Question({ scene, call }: { scene: Scene; call: RollCall }) {
  const { session, plan } = scene;
  const tap = useTap();
  const [armed, setArmed] = useState(false);
  useFieldNews();
  useEffect(() => {
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
    const timer = setTimeout(() => setArmed(true), UNARMED);
    return () => clearTimeout(timer);
  }, []);
  const answer = call.answers.get(keyTeam(session.device));
  const size = findTeamSize(scene);
  return (
    <div class="notice warning field-question no-print">
      <p role="alert">
        {`${answer ? calling.ours : markCarried(field.rollcall, call.event)} ${formatTime(plan, (answer ?? call.event).time)}: `}
        <b>{answer ? describePresence(answer) : calling.question}</b>
      </p>
      <div class="field-pair">
        {answer ? (
          <b role="status">{findDoubt(scene, answer) ?? field.sent}</b>
        ) : (
          <button
            type="button"
            class="primary"
            disabled={!armed}
            onClick={tap(() => sendPresence(scene, call, size, size))}
          >
            {size ? `${calling.all} (${size})` : calling.all}
          </button>
        )}
        <a class="button" href={href("field", "rollcall")}>
          {answer ? calling.change : calling.short}
        </a>
      </div>
    </div>
  );
}
