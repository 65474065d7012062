/** Between call-outs: whose phones would work today, and the way back to the last ones. */

import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { formatDate, formatTime, nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { Text } from "../../state/plan.ts";
import { compareNames } from "../../state/sorting.ts";
import { Age } from "../board/Age.tsx";
import { lists } from "../board/lists/texts.ts";
import type { Outline } from "../board/model.ts";
import { ExerciseMark } from "../board/Title.tsx";
import { CHECKS, type PhoneState, type Readiness } from "../people/api.ts";
import { checkNames } from "../people/readinessTexts.ts";
import { teams } from "./texts.ts";

const RECENT = 3;
const LINKED = ["people", "readiness"] as const;

const listLacks = (phone: PhoneState) => CHECKS.filter((check) => !phone[check]);
const label = ({ team, name }: PhoneState) => [team, name].filter(Boolean).join(" · ");

export function Ready({ session }: { session: Session }) {
  const { plan, device, situation } = session;
  const { value, time, error } = useRemote<Readiness>(session, `/plans/${plan.id}/readiness`);
  type Past = { incidents: (Outline & { level_name?: Text })[] };
  const past = useRemote<Past>(session, `/plans/${plan.id}/incidents`).value?.incidents ?? [];
  const phones = [...(value?.units.find(({ unit }) => unit === device.unit)?.phones ?? [])];
  const isReady = (phone: PhoneState) => Number(listLacks(phone).length === 0);
  phones.sort((a, b) => isReady(a) - isReady(b) || compareNames(label(a), label(b)));
  return (
    <>
      <h1>{nameOf(plan.checklists, device.unit)}</h1>
      <p class="notice">{situation ? teams.picked : teams.none}</p>
      {!situation && (
        <a class="button" href={href("level")}>
          {teams.heardOnRadio}
        </a>
      )}
      {time ? (
        <section>
          <h2>{teams.ready(phones.filter(isReady).length, phones.length)}</h2>
          <Age session={session} time={time} error={error} quiet />
          <ul class="teams-phones">
            {phones.map((phone) => (
              <li key={phone.phone}>
                <b>{label(phone)}</b>{" "}
                <span class="muted">
                  {phone.last_seen
                    ? lists.synced(formatTime(plan, phone.last_seen))
                    : teams.neverSynced}
                </span>{" "}
                <span class={isReady(phone) ? "teams-state" : "teams-state teams-lacks"}>
                  {describe(phone)}
                </span>
              </li>
            ))}
          </ul>
        </section>
      ) : (
        <p role="status">{error ? describeError(error) : teams.loading}</p>
      )}
      <div class="row no-print">
        {LINKED.map((screen) => (
          <a class="button" key={screen} href={href(screen)}>
            {screenNames[screen]}
          </a>
        ))}
      </div>
      {past.length > 0 && <h2>{screenNames.incidents}</h2>}
      <div class="row">
        {past.slice(0, RECENT).map((incident) => (
          <a class="button" key={incident.id} href={href("teams", incident.id)}>
            {formatDate(plan, incident.opened)} · {say(incident.level_name) || incident.level}
            <ExerciseMark incident={incident} />
          </a>
        ))}
        {past.length > RECENT && (
          <a class="button" href={href("incidents")}>
            {teams.older}
          </a>
        )}
      </div>
    </>
  );
}

function describe(phone: PhoneState): string {
  if (phone.installed === null) return teams.unreported;
  const lacks = listLacks(phone).map((check) => checkNames[check].toLowerCase());
  return lacks.length > 0 ? teams.lacks(lacks.join(", ")) : `✓ ${teams.isReady}`;
}
