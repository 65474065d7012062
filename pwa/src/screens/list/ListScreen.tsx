/** A team's first screen: the unit's checklist, beside any role or area taken up. */

import "./ListScreen.css";
import { record } from "../../app/actions.ts";
import { outlook } from "../../app/outlook.ts";
import { go, href } from "../../app/router.ts";
import { may, type Session } from "../../app/session.ts";
import { reached } from "../../app/syncing.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { listAnswers } from "../../state/answer.ts";
import type { Take } from "../../state/checklists.ts";
import { listDuties, type Outlook } from "../../state/duties.ts";
import { ofType } from "../../state/events.ts";
import { byId } from "../../state/plan.ts";
import { Source } from "../../ui/Source.tsx";
import { useTap } from "../../ui/useTap.ts";
import { AnswerCard } from "../callout/AnswerCard.tsx";
import { Facts } from "../command/Facts.tsx";
import { lazy } from "../frame/lazy.tsx";
import { frame } from "../frame/texts.ts";
import type { ScreenProps } from "../screen.ts";
import { ChecklistView, listFacts } from "./ChecklistView.tsx";
import { ListBar } from "./ListBar.tsx";
import { list } from "./texts.ts";

const Idle = lazy(() => import("./Idle.tsx"));
const DockLines = lazy(() => import("../field/DockLines.tsx"));

export function ListScreen({ session, args }: ScreenProps) {
  const { plan, device } = session;
  const tap = useTap();
  const view = outlook.value;
  // Until its first sync ends, a phone cannot say that there is no call-out.
  const asking = !session.account.lastSync && reached.value[plan.id] !== false;
  if (!view) return asking ? <h1>{frame.fetching}</h1> : <Idle session={session} />;
  const { incident, events } = view.situation;
  const over = incident?.closed !== undefined;
  const lists = view.mine.map((checklist) => ({ checklist, duties: listDuties(checklist, view) }));
  const shown = lists.find(({ checklist }) => checklist.id === args[0]) ?? lists[0];
  const leave = async (checklist: string) =>
    (await record(session, { type: "checklist.leave", data: { checklist } })) && go("list");
  const commands = may(session, "command");
  // The answer leaves the dock at the next tick. At once, a glove's second tap would hit a duty.
  const answered = listAnswers(events, device).at(-1)?.time ?? Number.POSITIVE_INFINITY;
  const begun = lists.some(({ duties }) =>
    duties.some(({ marks }) => marks.some(({ own, time }) => own && time > answered)),
  );
  const reason = ofType<{ reason?: string }>(events, "incident.close").at(-1)?.data.reason;

  return (
    <div class="list" data-over={over}>
      {incident?.closed && (
        <div class="notice">
          <h2>{frame.stoodDown(formatTime(plan, incident.closed))}</h2>
          {reason && <b>{reason}</b>}
          <p>{list.over}</p>
        </div>
      )}
      {commands && !incident && (
        <a class="button primary" href={href("command", "new")}>
          {list.nobodyCalled} {common.activate}
        </a>
      )}
      <Facts session={session} incident={incident} more={listFacts(session, shown?.checklist)} />
      {listTakenOver(session, view).map(({ id, author, data }) => (
        <p class="notice" key={id}>
          {list.tookOver(author.name, nameOf(plan.checklists, data.checklist))}
        </p>
      ))}
      {shown ? (
        <>
          <ListBar session={session} lists={lists} shown={shown} />
          <ChecklistView key={shown.checklist.id} session={session} outlook={view} {...shown} />
        </>
      ) : (
        <h1 class="notice warning">{list.unitGone}</h1>
      )}
      {shown && shown.checklist.id !== device.unit && (
        <button type="button" onClick={tap(() => leave(shown.checklist.id))}>
          {list.handOver}
        </button>
      )}
      {begun && <AnswerCard session={session} />}
      <Source plan={plan} checklist={shown?.checklist} />
      <div class="dock no-print">
        {!begun && <AnswerCard session={session} />}
        {!over && ofType(events, "request.make", "rollcall.answer", "status.report")[0] && (
          <DockLines session={session} />
        )}
        <div class="dock-links">
          {!over && (
            <a class="button" href={href("field")}>
              {list.ask}
            </a>
          )}
          {!over && (
            <a class="button" href={href("take")}>
              {list.takeUp}
            </a>
          )}
          <a class="button" href={findLevelPage(commands, incident?.id, over)}>
            {over ? list.newCallOut : list.changeLevel}
          </a>
          <a class="button" href={href("handover")}>
            {list.pass}
          </a>
        </div>
      </div>
    </div>
  );
}

/** Command's word on the level is for everyone. Anyone else's holds on their phone alone. */
function findLevelPage(commands: boolean, incident: string | undefined, over: boolean): string {
  if (!commands || !incident) return href("level");
  return over ? href("command", "new") : href("command", "level", incident);
}

/** So that a list never just vanishes from under its holder. */
function listTakenOver({ device }: Session, { situation, mine }: Outlook): Take[] {
  return ofType<Take["data"]>(situation.events, "checklist.take").filter(
    ({ data }) => data.replaces?.includes(device.phone) && !byId(mine, data.checklist),
  );
}
