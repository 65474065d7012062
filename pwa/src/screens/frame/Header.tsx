import "./Header.css";
import { href } from "../../app/router.ts";
import { owed, type Session, sessions } from "../../app/session.ts";
import { obstacles, reached } from "../../app/syncing.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { isByUser } from "../../state/events.ts";
import { Change } from "./Change.tsx";
import { frame } from "./texts.ts";

/** What stays in view below the header needs its height. */
const sizes = new ResizeObserver(([entry]) =>
  document.body.style.setProperty("--header", `${entry?.contentRect.height}px`),
);

function watchHeight(header: HTMLElement | null): void {
  sizes.disconnect();
  if (header) sizes.observe(header);
}

export function Header({ session }: { session: Session }) {
  const { plan, situation, account } = session;
  const closed = situation?.incident?.closed;
  const { level, scope, priority, on_board } = situation?.details ?? {};
  const levelName = nameOf(plan.levels, level);
  const idle = reached.value[account.plan] ? frame.noIncident : frame.noIncidentKnown;
  const facts = [
    sessions.value.length > 1 && say(plan.name),
    closed !== undefined && levelName,
    nameOf(plan.scopes, scope),
    priority,
    typeof on_board === "number" && common.onBoard(on_board),
    situation?.picked && frame.picked,
  ].filter(Boolean);
  const title =
    closed === undefined ? levelName || idle : frame.stoodDown(formatTime(plan, closed));
  return (
    <header class="header" ref={watchHeight} data-active={!!situation && closed === undefined}>
      <div class="header-level">
        <p role="status">
          <strong>{title}</strong> {facts.join(" · ") || say(plan.name)}
        </p>
        <SyncLine session={session} />
        {situation?.details.dangerous_goods && <b>{frame.goods}</b>}
        {situation?.exercise && <b class="exercise">{common.exercise}</b>}
      </div>
      <Change session={session} />
    </header>
  );
}

/** The one line that says the truth about sync. */
function SyncLine({ session: { log, account, plan } }: { session: Session }) {
  const unsent = log.unsent.filter(isByUser).length + (owed.value[account.plan] ?? 0);
  const rejected = log.rejected.length;
  const behind = account.more || !account.lastSync;
  const sent = (rejected ? frame.restSent : frame.allSent)(formatTime(plan, account.lastSync));
  const cut = reached.value[account.plan] === false;
  const parts = [
    rejected > 0 && frame.rejected(rejected),
    unsent > 0 ? frame.unsent(unsent) : behind ? frame.fetching : sent,
    cut && !account.denied && frame[obstacles.value[account.plan] ?? "noSignal"],
  ];
  // A phone that cannot hear a call-out must not look well, even with nothing to send.
  const quiet = cut ? "cut" : behind ? "fetching" : "sent";
  const state = rejected ? "rejected" : unsent ? "unsent" : quiet;
  const line = parts.filter(Boolean).join(" · ");
  // A link only when there is something to look at: it is too low to be a main target.
  return (
    <p class="sync-line" data-state={state}>
      {rejected ? <a href={href("queue")}>{line}</a> : line}
    </p>
  );
}
