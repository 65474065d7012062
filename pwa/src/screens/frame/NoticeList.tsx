import { saveSetting } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { formatDuration, formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import type { Span } from "../../state/timeline.ts";
import type { ScreenName } from "../screen.ts";
import { notices } from "./noticeTexts.ts";

export interface Causes {
  newer?: Span;
  elsewhere?: Session;
  denied?: boolean;
  lost?: number;
  overruled?: number;
  superseded?: boolean;
  stale?: boolean;
  several?: boolean;
  substitute?: boolean;
  held?: number;
  skew?: number;
}

type Notice = [text: string, label?: string, screen?: ScreenName];

function listNotices({ plan, account }: Session, causes: Causes): Notice[] {
  const { elsewhere, lost, overruled, held, skew } = causes;
  const all: (Notice | false | 0 | undefined)[] = [
    elsewhere && [notices.elsewhere(say(elsewhere.plan.name)), notices.switchPlan, "more"],
    causes.denied && [notices.denied, notices.enrolAgain, "join"],
    lost && [notices.lost(lost), notices.giveBack, "rescue"],
    overruled && [notices.overruled(formatTime(plan, overruled)), notices.settle, "command"],
    causes.superseded && [notices.superseded],
    causes.stale && [
      notices.stale(formatTime(plan, account.lastSync)),
      notices.newCallOut,
      "level",
    ],
    causes.several && !causes.newer && [notices.several, notices.choose, "level"],
    causes.substitute && [notices.substitute],
    held && [notices.held(held)],
    skew && [notices.clock(formatDuration(skew))],
  ];
  return all.filter((notice) => !!notice);
}

export default function NoticeList(props: { session: Session; screen: string; causes: Causes }) {
  const { session, screen, causes } = props;
  return (
    <>
      {causes.newer && <Question session={session} newer={causes.newer} />}
      {listNotices(session, causes)
        .filter((notice) => notice[2] !== screen)
        .map(([text, label, target]) => (
          <div class="notice warning" role="status" key={text}>
            <p>{text}</p>
            {target && (
              <a class="button" href={href(target)}>
                {label}
              </a>
            )}
          </div>
        ))}
    </>
  );
}

function Question({ session: { plan, situation }, newer }: { session: Session; newer: Span }) {
  const answer = (id?: string) => async () => {
    await saveSetting(`incident ${plan.id}`, id);
    await saveSetting(`declined ${plan.id}`, newer.id);
  };
  return (
    <div class="notice warning" role="alert">
      <p>{notices.another(formatTime(plan, newer.opened))}</p>
      <div class="row">
        <button type="button" onClick={answer(situation?.incident?.id)}>
          {notices.stay}
        </button>
        <button type="button" onClick={answer(newer.id)}>
          {notices.change}
        </button>
      </div>
    </div>
  );
}
