/** The screen that the app opens on: the unit's checklist, beside any role or area taken up. */

import { record } from "../../app/actions.ts";
import { go, href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import {
  countMarks,
  keepCurrent,
  readHolders,
  readMarks,
  type Take,
} from "../../state/checklists.ts";
import { ofType } from "../../state/events.ts";
import { byId, type Checklist } from "../../state/plan.ts";
import type { Situation } from "../../state/situation.ts";
import { Spells } from "../../state/spells.ts";
import { Source } from "../../ui/Source.tsx";
import { useTap } from "../../ui/useTap.ts";
import { AnswerCard } from "../callout/AnswerCard.tsx";
import { Facts } from "../command/Facts.tsx";
import type { ScreenProps } from "../screen.ts";
import { ChecklistView } from "./ChecklistView.tsx";
import { ActivateLink, NoSituation } from "./NoSituation.tsx";
import { list } from "./texts.ts";

export function ListScreen({ session, args }: ScreenProps) {
  const { plan, device, situation } = session;
  const tap = useTap();
  if (!situation) return <NoSituation session={session} />;
  const holders = readHolders(situation.events);
  const mine = plan.checklists.filter(
    (checklist) => checklist.id === device.unit || holders.get(checklist.id)?.has(device.phone),
  );
  const shown = byId(mine, args[0]) ?? mine[0];
  const leave = async (checklist: string) =>
    (await record(session, { type: "checklist.leave", data: { checklist } })) && go("list");

  return (
    <>
      <ActivateLink session={session} />
      {situation.incident && <Facts session={session} incident={situation.incident} />}
      <AnswerCard session={session} />
      {mine.length > 1 && (
        <Switcher session={session} situation={situation} lists={mine} shown={shown} />
      )}
      {listTakenOver(session, situation, mine).map(({ id, author, data }) => (
        <p class="notice" key={id}>
          {list.tookOver(author.name, nameOf(plan.checklists, data.checklist))}
        </p>
      ))}
      {shown ? (
        <ChecklistView
          key={shown.id}
          session={session}
          situation={situation}
          checklist={shown}
          own={mine.map(({ id }) => id)}
        />
      ) : (
        <h1 class="notice warning">{list.unitGone}</h1>
      )}
      {shown && shown.kind !== "unit" && (
        <button type="button" onClick={tap(() => leave(shown.id))}>
          {list.handOver}
        </button>
      )}
      <a class="button" href={href("take")}>
        {list.takeUp}
      </a>
      <a class="button" href={href("level")}>
        {list.changeLevel}
      </a>
      <Source plan={plan} checklist={shown} />
    </>
  );
}

/** So that a list never just vanishes from under its holder. */
function listTakenOver({ device }: Session, situation: Situation, mine: Checklist[]): Take[] {
  return ofType<Take["data"]>(situation.events, "checklist.take").filter(
    ({ data }) => data.replaces?.includes(device.phone) && !byId(mine, data.checklist),
  );
}

interface SwitcherProps {
  session: Session;
  situation: Situation;
  lists: Checklist[];
  shown: Checklist | undefined;
}

function Switcher({ session, situation, lists, shown }: SwitcherProps) {
  const spells = new Spells(situation.events, situation.details);
  return (
    <nav class="choices" aria-label={list.lists}>
      {lists.map((checklist) => {
        const all = readMarks(situation.events, checklist, session.device.team);
        const marks = keepCurrent(checklist, all, spells);
        const { done, skipped, total } = countMarks(checklist, situation.stage, marks);
        return (
          <a
            class="button"
            key={checklist.id}
            href={href("list", checklist.id)}
            aria-current={checklist === shown ? "page" : undefined}
          >
            {checklist.kind === "unit" ? list.myUnit : say(checklist.name)} {done + skipped}/{total}
          </a>
        );
      })}
    </nav>
  );
}
