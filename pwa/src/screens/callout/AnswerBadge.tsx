import "./AnswerBadge.css";
import { formatTime } from "../../i18n/format.ts";
import type { Plan } from "../../state/plan.ts";
import { answers, stateNames } from "./answerTexts.ts";
import { describeAnswer } from "./texts.ts";
import type { AnswerRow } from "./useAnswers.ts";

/** How far the call-out has got with one team. */
export function AnswerBadge({ plan, row }: { plan: Plan; row: AnswerRow | undefined }) {
  if (!row) return null;
  const { state, answer } = row;
  const time = row.seen ?? row.sent;
  return (
    <span
      class="answer-badge"
      data-state={answer ? (answer.coming ? "coming" : "not_coming") : state}
    >
      {answer
        ? describeAnswer(plan, answer)
        : `${stateNames[state]}${time ? ` ${formatTime(plan, time)}` : ""}`}
      {row.differing.length > 0 && ` · ${answers.differs}`}
    </span>
  );
}
