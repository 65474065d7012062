/** `#/casualties[/INCIDENT[/TAG]]`. */

import "./CasualtiesScreen.css";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { normaliseTag } from "../../state/count/tags.ts";
import { describeCarried } from "../handover/notes.ts";
import { Hospitals } from "../hospitals/Hospitals.tsx";
import type { ScreenProps } from "../screen.ts";
import { Age, OwnNote } from "./Age.tsx";
import { Finder } from "./finder/Finder.tsx";
import { Overview } from "./Overview.tsx";
import { findHeld, isStale, SLOW_PACE, useCasualties } from "./sources.ts";
import { Trail } from "./Trail.tsx";
import { texts } from "./texts.ts";
import { Undo } from "./Undo.tsx";
import { useView } from "./view.ts";

export default function CasualtiesScreen({ session, args }: ScreenProps) {
  const incident = args[0] || session.situation?.incident?.id;
  const tag = normaliseTag(args[1] ?? "");
  if (incident) return <Shown key={!!tag} session={session} id={incident} tag={tag} />;
  return (
    <>
      <h1>{screenNames.casualties}</h1>
      <p class="notice">{texts.noIncident}</p>
      <a class="button" href={href("incidents")}>
        {screenNames.incidents}
      </a>
    </>
  );
}

function Shown({ session, id, tag }: { session: Session; id: string; tag: string }) {
  const remote = useCasualties(session, id, { pace: tag ? undefined : SLOW_PACE });
  const answer = remote.value;
  const held = findHeld(session, id);
  const outline = held?.incident ?? answer?.incident;
  const { id: incident = id, closed, exercise } = outline ?? {};
  const plan = held?.plan ?? session.plan;
  const silent = answer?.posts.filter((post) => post.stale).map(({ post }) => post) ?? [];
  const view = useView(session, { plan, incident, silent, closed, tag });
  const stale = isStale(session, remote);
  const hospitals = (
    <Hospitals
      {...{ session, plan, incident }}
      editable={view.editable}
      told={answer?.destinations}
    />
  );
  const current = incident === session.situation?.incident?.id;
  return (
    <>
      <div class="cas-title">
        <a class="button no-print" href={current ? href("board") : href("board", incident)}>
          <span aria-hidden="true">‹</span> {screenNames.board}
        </a>
        <h1>{tag ? texts.tag(tag) : screenNames.casualties}</h1>
        {exercise && <b class="exercise">{common.exercise}</b>}
        {!!closed && <b>{texts.closed(formatTime(plan, closed))}</b>}
        {!(tag && held) && <Age session={session} remote={remote} />}
      </div>
      {held && stale && (
        <OwnNote
          session={session}
          about={tag ? "trail" : "search"}
          carried={describeCarried(session, "counts", id)}
        />
      )}
      {!tag && <Finder session={session} plan={plan} incident={incident} />}
      {!tag && (answer ? <Overview {...{ view, answer, hospitals }} /> : hospitals)}
      {tag && outline && <Trail {...{ session, view, tag, held, answer }} />}
      <Undo corrector={view.corrector} />
    </>
  );
}
