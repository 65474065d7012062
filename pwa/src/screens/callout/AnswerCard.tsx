/** The team's answer to the call-out, above its checklist. */

import "./AnswerCard.css";
import { useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import type { Session } from "../../app/session.ts";
import { listAnswers } from "../../state/answer.ts";
import { readCalled } from "../../state/callout.ts";
import { useTap } from "../../ui/useTap.ts";
import { callout, describeAnswer } from "./texts.ts";

export function AnswerCard({ session }: { session: Session }) {
  const { plan, device, situation } = session;
  const tap = useTap();
  const [open, setOpen] = useState(false);
  const [rest, setRest] = useState<typeof import("./AnswerDetails.tsx")>();
  if (!situation || situation.incident?.closed !== undefined) return null;
  if (!readCalled(plan, situation.stage, situation.events).has(device.unit)) return null;

  const given = listAnswers(situation.events, device).at(-1);
  const loadRest = () => import("./AnswerDetails.tsx").then(setRest, () => {});
  const answer = (coming: boolean) =>
    tap(async () => {
      await record(session, { type: "callout.answer", data: { coming } });
      void loadRest();
    });
  if (!given) {
    return (
      <fieldset>
        <legend>{callout.ask}</legend>
        <div class="row answer-line answer-ask">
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
  const toggle = () => {
    setOpen(!open);
    void loadRest();
  };
  return (
    <>
      <div class="row answer-line">
        <button type="button" aria-expanded={open} onClick={tap(toggle)}>
          {callout.given}: {describeAnswer(plan, given.data)}
          <span>{coming && !people && !arrival ? callout.add : callout.change}</span>
        </button>
      </div>
      {rest && open && (
        <rest.AnswerDetails session={session} given={given} close={() => setOpen(false)} />
      )}
      {rest && !open && <rest.EnableNotifications session={session} />}
    </>
  );
}
