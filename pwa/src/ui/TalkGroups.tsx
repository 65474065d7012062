import { listWords } from "../i18n/checklist.ts";
import { say } from "../i18n/language.ts";
import type { TalkGroup } from "../state/plan.ts";

export function TalkGroups({ groups }: { groups: TalkGroup[] }) {
  if (groups.length === 0) return null;
  return (
    <span>
      {listWords.talkGroup}:{" "}
      {groups.map(({ use, condition }, index) => (
        <>
          {index > 0 && " · "}
          <b>{use}</b>
          {condition && ` (${say(condition)})`}
        </>
      ))}
    </span>
  );
}
