/** Who has been reached, and who is coming. */

import "./AnswersScreen.css";
import { record, retracting } from "../../app/actions.ts";
import { may, readNow, type Session } from "../../app/session.ts";
import { common, describeError } from "../../i18n/common.ts";
import { formatDuration, formatTime, nameOf, nameTeam } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { listAnswers } from "../../state/answer.ts";
import { MINUTE } from "../../state/events.ts";
import { useTap } from "../../ui/useTap.ts";
import { isUncalled } from "../board/model.ts";
import type { ScreenProps } from "../screen.ts";
import { AnswerBadge } from "./AnswerBadge.tsx";
import { answers, reasonNames, stateNames } from "./answerTexts.ts";
import { callout, describeAnswer } from "./texts.ts";
import {
  ANSWER_STATES,
  type AnswerRow,
  type Answers,
  type GivenAnswer,
  useAnswers,
} from "./useAnswers.ts";

export default function AnswersScreen({ session, args }: ScreenProps) {
  const { plan, account, situation } = session;
  const id = args[0] || situation?.incident?.id;
  const { value, time = 0, error } = useAnswers(session, id);
  const age = readNow(account) - time;
  return (
    <>
      <h1>{screenNames.answers}</h1>
      {!!error && (
        <p class="notice warning" role="status">
          {describeError(error)} {value && age > MINUTE && answers.old(formatDuration(age))}
        </p>
      )}
      {!value && !error && <p>{id ? answers.fetching : answers.noIncident}</p>}
      {value && (
        <>
          <p>
            {value.incident.exercise && <b class="exercise">{common.exercise}</b>}{" "}
            {nameOf(plan.levels, value.incident.level)} {formatTime(plan, value.incident.opened)}
            {!value.incident.open && `, ${answers.over}`} · {answers.asOf(formatTime(plan, time))}
          </p>
          <Groups session={session} value={value} />
        </>
      )}
    </>
  );
}

function Groups({ session, value }: { session: Session; value: Answers }) {
  const isOwn = (row: AnswerRow) => Number(row.unit === session.device.unit);
  const rows = [...value.units].sort((a, b) => isOwn(b) - isOwn(a));
  const groups = ANSWER_STATES.map((state) => ({
    state,
    rows: rows.filter((row) => row.state === state),
  }));
  const meanings = { not_reached: answers.notReachedMeans, sent: answers.sentMeans };
  const live = value.incident.open && value.incident.id === session.situation?.incident?.id;
  const tap = useTap(); // one for all rows, since a row moves away when it is answered
  const noting = live && may(session, "command") ? tap : undefined;
  return (
    <>
      <div class="answers-totals">
        {groups.map(({ state, rows }) => (
          <button
            type="button"
            key={state}
            onClick={() => document.getElementById(`answers-${state}`)?.scrollIntoView()}
          >
            <strong>{rows.length}</strong> {stateNames[state]}
          </button>
        ))}
      </div>
      {groups
        .filter(({ rows }) => rows.length > 0)
        .map(({ state, rows }) => (
          <section class="stack" id={`answers-${state}`} key={state}>
            <h2>{stateNames[state]}</h2>
            {(state === "not_reached" || state === "sent") && <p>{meanings[state]}</p>}
            <ul class="answers-rows">
              {rows.map((row) => (
                <Row key={`${row.unit} ${row.team}`} session={session} row={row} tap={noting} />
              ))}
            </ul>
          </section>
        ))}
    </>
  );
}

interface RowProps {
  session: Session;
  row: AnswerRow;
  /** Given if the user may note an answer heard on the radio. */
  tap?: ReturnType<typeof useTap>;
}

function Row({ session, row, tap }: RowProps) {
  const { plan, device, situation } = session;
  const { unit, team, answer } = row;
  const credit = ({ relayed, by, time }: GivenAnswer) =>
    (relayed ? answers.relayedBy : answers.by)(by, formatTime(plan, time));
  const note = (coming: boolean) =>
    record(session, { type: "callout.answer", data: { coming, unit, team } });
  const last = tap && listAnswers(situation?.events ?? [], { ...device, unit, team }).at(-1);
  return (
    <li class="card">
      <h3>
        {nameTeam(plan, row)} {isUncalled(plan, row) && `(${answers.notCalled})`}
      </h3>
      {row.reason ? <p>{reasonNames[row.reason]}</p> : <AnswerBadge plan={plan} row={row} />}
      {answer && <p class="muted">{credit(answer)}</p>}
      {row.differing.map((other) => (
        <p key={other.id}>
          {credit(other)}: {describeAnswer(plan, other)}
        </p>
      ))}
      {last?.status === "unsent" && (
        <p>
          {describeAnswer(plan, last.data)} ({common.unsent})
        </p>
      )}
      {tap && (
        <details>
          <summary>{answers.note}</summary>
          <div class="row">
            <button type="button" onClick={tap(() => note(true))}>
              {callout.coming}
            </button>
            <button type="button" onClick={tap(() => note(false))}>
              {callout.notComing}
            </button>
            {last?.data.unit && (
              <button type="button" onClick={tap(() => record(session, retracting(last)))}>
                {common.undo}
              </button>
            )}
          </div>
        </details>
      )}
    </li>
  );
}
