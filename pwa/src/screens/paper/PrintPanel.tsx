import { useState } from "preact/hooks";
import type { Session } from "../../app/session.ts";
import { Choices } from "../../ui/Choices.tsx";
import { fillSheets, type Sheet } from "./sheets.ts";
import type { Subject } from "./subject.ts";
import { TallySheet } from "./TallySheet.tsx";
import { paper } from "./texts.ts";
import { formatMoment } from "./times.ts";

export function PrintPanel({ session, subject }: { session: Session; subject?: Subject }) {
  const { plan } = session;
  const [filled, setFilled] = useState(false);
  const [post, setPost] = useState("");
  const [copies, setCopies] = useState(1);
  const posts = post ? [post] : plan.posts.map(({ id }) => id);
  const sheets: Sheet[] = filled
    ? fillSheets(subject?.counts ?? [], posts)
    : Array.from({ length: copies }, () => ({ post }));
  const covers = subject?.everyone ? paper.asOf : paper.ownOnly;
  const coverage = filled && subject ? covers(formatMoment(plan, subject.asOf)) : undefined;
  return (
    <>
      <div class="stack paper-part">
        {subject && (
          <Choices
            label={paper.kind}
            options={[
              [false, paper.blank],
              [true, paper.filled],
            ]}
            value={filled}
            onChange={setFilled}
          />
        )}
        <Choices
          label={paper.post}
          options={[
            ["", filled ? paper.all : paper.any],
            ...plan.posts.map(({ id, short }) => [id, short] as const),
          ]}
          value={post}
          onChange={setPost}
        />
        {!filled && (
          <Choices
            label={paper.copies}
            options={[1, 2, 5, 10].map((n) => [n, `${n}`] as const)}
            value={copies}
            onChange={setCopies}
          />
        )}
        {coverage && <p class="notice">{sheets.length ? coverage : paper.nothingCounted}</p>}
      </div>
      <button
        type="button"
        class="primary thumb paper-part"
        disabled={!sheets.length}
        onClick={() => print()}
      >
        {paper.printPages(sheets.length)}
      </button>
      <div class="paper-sheets">
        {sheets.map((sheet, index) => (
          <TallySheet
            key={index}
            plan={plan}
            sheet={sheet}
            exercise={!!subject?.exercise}
            coverage={coverage}
          />
        ))}
      </div>
    </>
  );
}
