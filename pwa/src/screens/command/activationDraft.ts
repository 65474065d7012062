import { useDraft } from "../../app/drafts.ts";
import { readNow, type Session } from "../../app/session.ts";
import { HOUR } from "../../state/events.ts";
import type { Stage } from "../../ui/StageChoices.tsx";

interface Fields extends Stage {
  number: string;
  type: string;
  priority?: string;
  /** Never preset: taking a real incident for an exercise is too costly. */
  exercise?: boolean;
  edited: number;
}

const BLANK: Fields = {
  level: undefined,
  scope: undefined,
  priority: undefined,
  exercise: undefined,
  number: "",
  type: "",
  edited: 0,
};

/** The activation form's fields. They start from a level that the user has picked by hand. */
export function useActivationDraft({ account, situation }: Session) {
  const [kept, change, clear] = useDraft(`activation ${account.plan}`, BLANK);
  // A form abandoned at last month's exercise must not fill in tonight's.
  const draft = readNow(account) < kept.edited + HOUR ? kept : BLANK;
  const picked = situation?.picked && !situation.incident ? situation : undefined;
  const carried = picked &&
    picked.since > draft.edited && {
      level: picked.details.level,
      scope: picked.details.scope,
      exercise: picked.exercise,
    };
  const fields: Fields = { ...draft, ...carried };
  const edit = (more: Partial<Fields>) => change({ ...fields, ...more, edited: readNow(account) });
  return { fields, edit, clear, picked: !!picked };
}
