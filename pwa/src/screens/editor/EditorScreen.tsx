/** `#/editor/UNIT/PAGE`. Without a unit, an admin chooses one and a chief gets their own. */

import "./EditorScreen.css";
import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { Stage } from "../../ui/StageChoices.tsx";
import type { ScreenProps } from "../screen.ts";
import { findCurrentPlan } from "./api.ts";
import { DraftPage } from "./DraftPage.tsx";
import { HistoryPage } from "./HistoryPage.tsx";
import { ItemForm, type Typing } from "./ItemForm.tsx";
import { PublishPage } from "./PublishPage.tsx";
import { SheetPage } from "./SheetPage.tsx";
import { editor, editorPages } from "./texts.ts";
import { UnitsPage } from "./UnitsPage.tsx";
import { useDesk } from "./useDesk.ts";
import { useTyping } from "./useTyping.ts";

const PAGES = ["draft", "publish", "history", "sheet"] as const;

export default function EditorScreen({ session, args }: ScreenProps) {
  const isAdmin = may(session, "admin");
  if (isAdmin && !args[0]) return <UnitsPage session={session} />;
  const unit = args[0] || session.device.unit;
  if (!isAdmin && unit !== session.device.unit) return <h1 class="notice">{editor.ownOnly}</h1>;
  const page = PAGES.find((name) => name === args[1]) ?? "draft";
  return <UnitEditor key={unit} session={session} unit={unit} page={page} />;
}

interface Props {
  session: Session;
  unit: string;
  page: (typeof PAGES)[number];
}

function UnitEditor({ session, unit, page }: Props) {
  const plan = findCurrentPlan(session);
  const { desk, time, error } = useDesk(session, unit);
  const [typing, setTyping] = useTyping<Typing>(`editor ${plan.id} ${unit}`);
  const usual = plan.levels.filter((level) => !level.at_sea).at(-1);
  const [stage, setStage] = useState<Stage>({ level: usual?.id, scope: plan.scopes.at(-1)?.id });
  const title = <h1>{`${screenNames.editor}: ${nameOf(plan.checklists, unit)}`}</h1>;
  if (!desk) {
    return (
      <>
        {title}
        <p class="notice">{error ? describeError(error) : editor.fetching}</p>
      </>
    );
  }
  const form = page === "draft" && typing;
  return (
    <div class="stack editor" data-page={form ? "form" : page}>
      {title}
      {!!error && time && (
        <p class="notice warning">
          {describeError(error)} {editor.fetched(formatTime(plan, time))}
        </p>
      )}
      {!form && (
        <nav class="editor-tabs" aria-label={screenNames.editor}>
          {PAGES.map((name) => (
            <a
              key={name}
              href={href("editor", unit, name)}
              aria-current={name === page ? "page" : undefined}
            >
              {editorPages[name]}
            </a>
          ))}
        </nav>
      )}
      {form ? (
        <ItemForm
          desk={desk}
          typing={typing}
          onChange={setTyping}
          stage={stage}
          onStage={setStage}
        />
      ) : (
        page === "draft" && (
          <DraftPage desk={desk} stage={stage} onStage={setStage} onType={setTyping} />
        )
      )}
      {page === "publish" && <PublishPage desk={desk} stage={stage} onStage={setStage} />}
      {page === "history" && <HistoryPage desk={desk} />}
      {page === "sheet" && <SheetPage desk={desk} />}
    </div>
  );
}
