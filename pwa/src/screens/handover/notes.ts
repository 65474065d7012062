/** What other screens say of what came by hand-over. */

import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { isCarried, listSources } from "../../state/carried/shown.ts";
import { type LogEvent, ofType } from "../../state/events.ts";
import type { Plan } from "../../state/plan.ts";
import { unconfirmed } from "./noteTexts.ts";

type Kind = "counts" | "ticks";

/** In the incident that is named, or else on screen. Retractions change the figures as much. */
export function listCarried({ log, situation }: Session, kind: Kind, incident?: string) {
  const isTick = (event: LogEvent) =>
    event.type === "item.mark" ||
    (event.type === "retract" &&
      ofType(log.events, "item.mark").some(({ id }) => id === event.data.event));
  const fits = (event: LogEvent) =>
    isCarried(event) && (kind === "counts" ? event.audience === "counts" : isTick(event));
  const span = incident ? log.timeline.find(incident) : situation?.incident;
  const standing = span ? log.readIncident(span).events : (!incident && situation?.events) || [];
  const undoing = ofType<LogEvent["data"]>(log.events, "retract").filter(
    (event) => fits(event) && log.timeline.place(event) === span?.id,
  );
  return [...standing.filter(fits), ...undoing];
}

/** For a screen's figures: "Includes 12 unconfirmed entries from Bíll 2, 14:02". */
export function describeCarried(session: Session, kind: Kind, incident?: string) {
  const events = listCarried(session, kind, incident);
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
