import { say } from "../i18n/language.ts";
import { list } from "../i18n/list.ts";
import type { TalkGroup } from "../state/plan.ts";

export function TalkGroups({ groups }: { groups: TalkGroup[] }) {
  if (groups.length === 0) return null;
  return (
    <span>
      {list.talkGroup}:{" "}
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
