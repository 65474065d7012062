import "./CasualtiesScreen.css";
import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import { may, readNow } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { normaliseTag } from "../../state/count/tags.ts";
import { GRACE } from "../../state/timeline.ts";
import type { ScreenProps } from "../screen.ts";
import { Age } from "./Age.tsx";
import type { CasualtiesAnswer } from "./answer.ts";
import { useCorrector } from "./corrections.ts";
import { Overview } from "./Overview.tsx";
import { Trail } from "./Trail.tsx";
import { texts } from "./texts.ts";

export default function CasualtiesScreen({ session, args }: ScreenProps) {
  const { plan, situation, account } = session;
  const incident = args[0] || situation?.incident?.id;
  const tag = normaliseTag(args[1] ?? "");
  const path = incident && `/incidents/${encodeURIComponent(incident)}/casualties`;
  const remote = useRemote<CasualtiesAnswer>(session, path);
  const answer = remote.value;
  const corrector = useCorrector(session, answer?.incident.id, tag);
  const now = readNow(account);
  const closed = answer?.incident.closed;
  const editable = !closed || now < Date.parse(closed) + GRACE;
  const commanding = editable && may(session, "command");
  const view = answer && { plan, answer, now, corrector, editable, commanding };
  return (
    <>
      <div class="cas-title">
        {tag && (
          <a class="button no-print" href={href("casualties", incident ?? "")}>
            {common.back}
          </a>
        )}
        <h1>{tag ? texts.tag(tag) : screenNames.casualties}</h1>
        {answer?.incident.exercise && <b class="exercise">{common.exercise}</b>}
        {closed && <b>{texts.closed(formatTime(plan, closed))}</b>}
        {incident && <Age session={session} remote={remote} />}
      </div>
      {!incident && (
        <>
          <p class="notice">{texts.noIncident}</p>
          <a class="button" href={href("incidents")}>
            {screenNames.incidents}
          </a>
        </>
      )}
      {view && (tag ? <Trail session={session} view={view} tag={tag} /> : <Overview view={view} />)}
      {corrector.last && (
        <div class="notice thumb cas-undo no-print" role="status">
          <p>✓ {corrector.last.label}</p>
          <button type="button" onClick={corrector.last.undo}>
            {common.undo}
          </button>
        </div>
      )}
    </>
  );
}
