/** What other screens say of what came by hand-over. */

import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { isCarried, listSources } from "../../state/carried/shown.ts";
import type { LogEvent } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import { unconfirmed } from "./noteTexts.ts";

type Kind = "counts" | "ticks";

/** With the retractions, which change the figures as much. */
export function listCarried({ log, situation }: Session, kind: Kind = "counts"): LogEvent[] {
  const fits = (event: LogEvent) =>
    isCarried(event) && !!event.audience && (event.audience === "counts") === (kind === "counts");
  const undoing = log.events.filter(
    (e) => fits(e) && e.type === "retract" && log.timeline.place(e) === situation?.incident?.id,
  );
  return [...(situation?.events.filter(fits) ?? []), ...undoing];
}

/** For a screen's figures: "Includes 12 unconfirmed entries from Bíll 2, 14:02". */
export function describeCarried(session: Session, kind?: Kind): string | undefined {
  const events = listCarried(session, kind);
  const sources = listSources(events);
  const [oldest] = sources;
  if (!oldest) return undefined;
  const from = sources.length > 1 ? unconfirmed.oldest(sources.length) : `${oldest.author.name},`;
  const time = formatTime(session.plan, oldest.known);
  return `${unconfirmed.includes(events.length)} ${unconfirmed.from(from)} ${time}`;
}

/** For one entry: "unconfirmed, from Bíll 2, 14:02". Undefined if it was not handed over. */
export function describeSource(plan: Plan, event: LogEvent | undefined): string | undefined {
  if (!event || !isCarried(event)) return undefined;
  return `${common.carried}, ${unconfirmed.from(event.author.name)}, ${formatTime(plan, event.known)}`;
}
