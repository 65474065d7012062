/** How many and when, and changing the answer. */

import "./AnswerDetails.css";
import { useState } from "preact/hooks";
import { record, retracting } from "../../app/actions.ts";
import { useDraft } from "../../app/drafts.ts";
import { readNow, type Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { type Answer, listAnswers } from "../../state/answer.ts";
import { type LogEvent, MINUTE } from "../../state/events.ts";
import { outlastBounce } from "../../ui/bounce.ts";
import { Choices } from "../../ui/Choices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { answers } from "./answerTexts.ts";
import { callout } from "./texts.ts";

const MINUTES = [5, 10, 20, 30, 60, 120];

interface Props {
  session: Session;
  given: LogEvent<Answer>;
  close(): void;
}

export default function AnswerDetails({ session, given, close }: Props) {
  const { plan, account, device, situation } = session;
  const tap = useTap();
  const { people, arrival } = given.data;
  const [coming] = useState(given.data.coming); // the buttons stay put until it closes
  const [{ count, minutes }, choose] = useDraft(`answer ${given.id}`, {
    count: people ?? 0,
    minutes: 0,
  });
  const step = (by: number) => choose({ count: Math.max(count + by, 0) });
  const answer = async (data: Answer) =>
    (await record(session, { type: "callout.answer", data })) && outlastBounce().then(close);
  const save = () => {
    if (count === (people ?? 0) && !minutes) return outlastBounce().then(close);
    const due = minutes ? new Date(readNow(account) + minutes * MINUTE).toISOString() : arrival;
    return answer({ coming, people: count || null, arrival: due ?? null });
  };
  const own = listAnswers(situation?.events ?? [], device).filter(
    (answer) => answer.author.phone === device.phone,
  );
  const withdraw = async () => {
    await outlastBounce();
    if (await record(session, ...own.map(retracting))) close();
  };

  return (
    <section class="card">
      {coming && (
        <>
          <fieldset>
            <legend>{answers.howMany}</legend>
            <div class="answer-count">
              <button type="button" aria-label={answers.fewer} onClick={() => step(-1)}>
                −
              </button>
              <output>{count || "?"}</output>
              <button type="button" aria-label={answers.more} onClick={() => step(1)}>
                +
              </button>
            </div>
          </fieldset>
          <Choices
            label={answers.when}
            options={MINUTES.map((n) => [n, common.minutes(n)] as const)}
            value={minutes}
            onChange={(minutes) => choose({ minutes })}
          />
          <button type="button" class="primary" onClick={tap(save)}>
            {common.save}
          </button>
        </>
      )}
      <p class="muted">
        {(given.data.unit ? answers.relayedBy : answers.by)(
          given.author.name,
          formatTime(plan, given.time),
        )}
      </p>
      <div class="row">
        <button type="button" onClick={tap(() => answer({ coming: !coming }))}>
          {coming ? callout.notComing : callout.coming}
        </button>
        {own.length > 0 && (
          <button type="button" onClick={tap(withdraw)}>
            {answers.withdraw}
          </button>
        )}
      </div>
    </section>
  );
}
