/** A roll call that awaits this team's answer, on whatever screen the phone is. */

import { useEffect } from "preact/hooks";
import { href, path } from "../../../app/router.ts";
import { may, readNow, type Session } from "../../../app/session.ts";
import { formatTime } from "../../../i18n/format.ts";
import { MINUTE } from "../../../state/events.ts";
import { findRollCall, keyTeam, type RollCall } from "../../../state/field/rollcalls.ts";
import { useTap } from "../../../ui/useTap.ts";
import { findDoubt, findScene, type Scene, useFieldNews } from "../shared.ts";
import { calling, field } from "../texts.ts";
import { describePresence, findTeamSize, sendPresence } from "./answering.ts";

export default function RollCallCard({ session }: { session: Session }) {
  const scene = findScene(session);
  const call = findRollCall(scene.plan, scene.events);
  const [screen, page] = path.value;
  const over = session.situation?.incident?.closed !== undefined;
  const elsewhere = (screen === "field" && page === "rollcall") || path.value.includes("wall");
  if (!call || over || elsewhere) return null;
  const team = keyTeam(session.device);
  const answer = call.answers.get(team);
  const silent = call.silent.some((other) => keyTeam(other) === team);
  // A team that has recorded nothing yet may be at the scene all the same.
  const asked = silent || (!call.event.data.area && !may(session, "command"));
  // The answer stays a while, so that a glove's second tap does not land on what was under it.
  const fresh =
    answer?.own &&
    (answer.status !== "sent" || readNow(session.account) < answer.time + MINUTE / 4);
  return (answer ? fresh : asked) ? <Question scene={scene} call={call} /> : null;
}

function Question({ scene, call }: { scene: Scene; call: RollCall }) {
  const { session, plan } = scene;
  const tap = useTap();
  useFieldNews();
  useEffect(() => {
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
  }, [call.event.id]);
  const answer = call.answers.get(keyTeam(session.device));
  const size = findTeamSize(scene);
  return (
    <div class="notice warning field-question no-print">
      <p role="alert">
        {`${field.rollcall} ${formatTime(plan, call.event.time)}: `}
        <b>{answer ? describePresence(answer) : calling.question}</b>
      </p>
      <div class="field-pair">
        {answer ? (
          <b role="status">{findDoubt(scene, answer) ?? field.sent}</b>
        ) : (
          <button
            type="button"
            class="primary"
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
