import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { ExerciseMark, listFacts } from "./Title.tsx";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

/**
 * The app's header speaks of the phone's present situation. For a replay or another incident this
 * banner takes its place, so that two levels never show at once.
 */
export function Banner({ session, plan, board: { incident, at } }: View) {
  if (!at && incident.id === session.situation?.incident?.id && !session.situation.picked) {
    return <h1 class="visually-hidden">{screenNames.board}</h1>;
  }
  const current = incident.id === session.situation?.incident?.id;
  const state = incident.open ? !current && texts.other : texts.ended;
  return (
    <>
      <div class="board-banner board-own" data-replay={!!at}>
        <h1>
          {at ? `${texts.replaying} ${formatTime(plan, at)}` : state}
          {(at || state) && " · "}
          {nameOf(plan.levels, incident.level)}
        </h1>
        <ExerciseMark incident={incident} />
        {at && (
          <a class="button" href={href("board", incident.id)}>
            {texts.stopReplay}
          </a>
        )}
      </div>
      {at && (
        <p>
          <b>{texts.notLive}.</b> {listFacts(plan, incident)}
        </p>
      )}
      {!current && <OpenNow session={session} />}
    </>
  );
}

/** A call-out must not go unseen behind an old one. */
export function OpenNow({ session: { situation, plan } }: { session: Session }) {
  if (!situation || situation.incident?.closed !== undefined) return null;
  return (
    <a class="button board-warning no-print" href={href("board")}>
      {texts.current(nameOf(plan.levels, situation.details.level))}
      <ExerciseMark incident={situation} />
    </a>
  );
}
