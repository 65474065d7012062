import { nameTeam } from "../../../i18n/format.ts";
import { type LogEvent, ofType } from "../../../state/events.ts";
import { keyTeam } from "../../../state/field/rollcalls.ts";
import { describeAge, type Scene } from "../shared.ts";
import { reporting } from "../texts.ts";

/** In METHANE's order. */
export const PARTS = ["location", "hazards", "access", "casualties", "needs"] as const;
export type Said = Partial<Record<(typeof PARTS)[number], string | null>>;

/** Each team's latest, newest first. */
export function listReports(events: readonly LogEvent[]): LogEvent<Said>[] {
  const reports = ofType<Said>(events, "status.report");
  const latest = new Map(reports.map((report) => [keyTeam(report.author), report]));
  return [...latest.values()].sort((a, b) => b.time - a.time);
}

export function Reports({ scene }: { scene: Scene }) {
  const reports = listReports(scene.events);
  if (reports.length === 0) return null;
  return (
    <section class="card field-card field-reports">
      <h2>{reporting.latest}</h2>
      {reports.map((report, index) => (
        <details key={report.id} open={index === 0}>
          <summary>
            {nameTeam(scene.plan, report.author)}
            <span class="muted">{` · ${describeAge(scene, report)}`}</span>
          </summary>
          {PARTS.filter((part) => report.data[part]).map((part) => (
            <p key={part}>
              {reporting[part]}: <b>{report.data[part]}</b>
            </p>
          ))}
        </details>
      ))}
    </section>
  );
}
