/** The team's answer to the call-out, under the thumb. */

import "./AnswerCard.css";
import { useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { listAnswers } from "../../state/answer.ts";
import { readCalled } from "../../state/callout.ts";
import { useTap } from "../../ui/useTap.ts";
import { lazy } from "../frame/lazy.tsx";
import { callout, describeAnswer } from "./texts.ts";

const AnswerDetails = lazy(() => import("./AnswerDetails.tsx"));

export function AnswerCard({ session }: { session: Session }) {
  const { plan, device, situation } = session;
  const tap = useTap();
  const [open, setOpen] = useState(false);
  if (!situation || situation.incident?.closed !== undefined) return null;
  if (!readCalled(plan, situation.stage, situation.events).has(device.unit)) return null;

  const given = listAnswers(situation.events, device).at(-1);
  const answer = (coming: boolean) =>
    tap(() => record(session, { type: "callout.answer", data: { coming } }));
  if (!given) {
    return (
      <fieldset class="answer-ask">
        <legend>{callout.ask}</legend>
        <div class="row answer-line">
          <button type="button" onClick={answer(true)}>
            {callout.coming}
          </button>
          <button type="button" onClick={answer(false)}>
            {callout.notComing}
          </button>
        </div>
      </fieldset>
    );
  }
  const { coming, people, arrival } = given.data;
  return (
    <>
      <div class="row answer-line">
        <button type="button" aria-expanded={open} onClick={tap(() => setOpen(!open))}>
          {callout.given}: {describeAnswer(plan, given.data)}
          <span>{coming && !people && !arrival ? callout.add : callout.change}</span>
        </button>
      </div>
      {open && <AnswerDetails session={session} given={given} close={() => setOpen(false)} />}
    </>
  );
}
