import "./Doubts.css";
import { listWords } from "../i18n/checklist.ts";
import { say } from "../i18n/language.ts";
import type { Doubt } from "../state/plan.ts";

/** Where the published plan left a guess or contradicts itself. The reason opens on a tap. */
export function Doubts({ doubts }: { doubts: Doubt[] | undefined }) {
  if (!doubts?.length) return null;
  return (
    <details class="doubts">
      <summary>{[...new Set(doubts.map((doubt) => listWords[doubt.kind]))].join(" · ")}</summary>
      {doubts.map((doubt) => (
        <p key={doubt.reason.is}>{say(doubt.reason)}</p>
      ))}
    </details>
  );
}
