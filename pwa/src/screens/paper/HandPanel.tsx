import { useState } from "preact/hooks";
import { readDraft, saveDraft } from "../../app/drafts.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import type { Colour } from "../../state/count/tags.ts";
import { Entering } from "./reading/Entering.tsx";
import { type Form, SheetFields } from "./SheetFields.tsx";
import { COLUMNS } from "./sheets.ts";
import type { Subject } from "./subject.ts";
import { type Entry, TagColumn } from "./TagColumn.tsx";
import { paper } from "./texts.ts";

interface Draft {
  form: Form;
  columns: Partial<Record<Colour, Entry[]>>;
}

/** As the sheet would be typed into a spreadsheet, so that the server reads both in one way. */
function makeTable({ columns }: Draft): string[][] {
  const length = Math.max(...COLUMNS.map((colour) => columns[colour]?.length ?? 0));
  const rows = Array.from({ length }, (_, row) =>
    COLUMNS.flatMap((colour) => columns[colour]?.[row] ?? ["", ""]),
  );
  return [COLUMNS.flatMap((colour) => [colour, "time"]), ...rows];
}

export function HandPanel({ session, subject }: { session: Session; subject?: Subject }) {
  // Not by incident: a sheet may be typed before the phone has heard of its incident.
  const key = `paper ${session.account.plan} ${subject?.exercise ? "exercise" : "real"}`;
  const [cleared, setCleared] = useState<Draft>();
  const [letters, setLetters] = useState(false);
  const draft = readDraft<Draft>(key) ?? { form: {}, columns: {} };
  const { form, columns } = draft;
  const save = (next: Draft) => {
    setCleared(undefined);
    saveDraft(key, next);
  };
  const clear = () => {
    const { post, direction, counter } = form;
    save({ form: { post, direction, counter }, columns: {} });
  };
  const begun = Object.values(columns).some((column) => column.some(([tag]) => tag.trim()));
  const sheet = begun ? { ...form, table: makeTable(draft) } : undefined;
  return (
    <Entering session={session} subject={subject} sheet={sheet} onNext={clear}>
      <SheetFields plan={session.plan} form={form} onChange={(form) => save({ form, columns })} />
      <p>{paper.handHelp}</p>
      <div class="paper-columns">
        {COLUMNS.map((colour) => (
          <TagColumn
            key={colour}
            colour={colour}
            letters={letters}
            entries={columns[colour] ?? []}
            onChange={(entries) => save({ form, columns: { ...columns, [colour]: entries } })}
          />
        ))}
      </div>
      <div class="choices">
        <button type="button" aria-pressed={letters} onClick={() => setLetters(!letters)}>
          {paper.letters}
        </button>
        <button
          type="button"
          disabled={!begun}
          onClick={() => {
            clear();
            setCleared(draft);
          }}
        >
          {paper.clear}
        </button>
      </div>
      {cleared && (
        <button type="button" onClick={() => save(cleared)}>
          {common.undo}
        </button>
      )}
    </Entering>
  );
}
