/** One entry: a count to correct, or anything else to undo or redo. */

import { eventNames } from "../../../i18n/events.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import { listKin } from "../../../state/count/correcting.ts";
import { type Figures, makeFigures } from "../../../state/count/counts.ts";
import type { Count } from "../../../state/count/model.ts";
import { useTap } from "../../../ui/useTap.ts";
import { returnToPad } from "../back.ts";
import { describeMove, mayRedo, redo, undo, Who } from "../Entry.tsx";
import { listFigures } from "../Here.tsx";
import { Page } from "../pages/Page.tsx";
import { Trail } from "../pages/Trail.tsx";
import { type Desk, mayUndo } from "../station.ts";
import { count } from "../texts.ts";
import { Correction } from "./Correction.tsx";
import { ENTRY_TYPES, listUndone } from "./history.ts";
import { RecentPage } from "./RecentPage.tsx";
import { correction } from "./texts.ts";

export function EntryPage({ desk, id, step }: { desk: Desk; id?: string; step?: string }) {
  const { session, events, known } = desk;
  const tap = useTap();
  const standing = events.find((event) => event.id === id && ENTRY_TYPES.includes(event.type));
  const entry = standing ?? listUndone(desk).find((event) => event.id === id);
  if (!entry) return <RecentPage desk={desk} />;
  const counted = entry.type === "casualty.count" ? (entry as Count) : undefined;
  const allowed = standing ? mayUndo(session, entry) : mayRedo(entry);
  if (standing && counted && allowed) return <Correction desk={desk} entry={counted} step={step} />;

  const toggle = tap(async () => {
    if (standing) await undo(session, [entry]);
    else if (await redo(session, [entry])) returnToPad();
  });
  const action = allowed && (
    <button type="button" class="primary" onClick={toggle}>
      {standing ? correction.remove : count.redo}
    </button>
  );
  const kin = counted && !standing ? listKin(known, counted).filter((c) => c !== counted) : [];
  const figures = makeFigures((colour) => (entry.data as Partial<Figures>)[colour]);
  const name = eventNames[entry.type as keyof typeof eventNames];
  return (
    <Page desk={desk} title={standing ? name : count.undone} action={action}>
      <p data-undone={!standing}>
        {counted ? <Who entry={counted} /> : <b>{listFigures(figures)}</b>}{" "}
        {counted ? describeMove(session.plan, counted) : formatCountTime(session.plan, entry)}
      </p>
      {standing && !allowed && <p>{correction.notYours}</p>}
      {kin.length > 0 && <p class="notice warning">{correction.outStays}</p>}
      <Trail desk={desk} counts={kin} />
    </Page>
  );
}
