import { record } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { common } from "../../../i18n/common.ts";
import { colourNames } from "../../../i18n/events.ts";
import { formatTime, nameOf, nameTeam } from "../../../i18n/format.ts";
import { COLOURS } from "../../../state/count/tags.ts";
import { type LogEvent, ofType } from "../../../state/events.ts";
import { isPending, listRequests } from "../../../state/field/requests.ts";
import { useTap } from "../../../ui/useTap.ts";
import { Field } from "../../command/Field.tsx";
import { nameRequest } from "../requests/words.ts";
import { findDoubt, isOurs, keyDraft, type Scene } from "../shared.ts";
import { field, reporting } from "../texts.ts";
import { listReports, PARTS, Reports, type Said } from "./Reports.tsx";

export function ReportPage({ scene }: { scene: Scene }) {
  const { session, plan, events } = scene;
  const [draft, change, clear] = useDraft<Said>(keyDraft(scene, "report"), {});
  const tap = useTap();
  const last = listReports(events).find((report) => isOurs(scene, report));
  const said = { ...proposeReport(scene, last), ...draft };
  const given = PARTS.map((part) => [part, said[part]?.trim()]).filter(([, text]) => text);
  const doubt = last && findDoubt(scene, last);
  const send = async () =>
    (await record(session, { type: "status.report", data: Object.fromEntries(given) })) && clear();
  return (
    <>
      <h1 class="visually-hidden">{field.report}</h1>
      {PARTS.map((part) => (
        <Field
          key={part}
          label={reporting[part]}
          kind="words"
          value={said[part] ?? ""}
          onChange={(text) => change({ [part]: text })}
        />
      ))}
      <button type="button" class="primary" disabled={given.length === 0} onClick={tap(send)}>
        {reporting.send}
      </button>
      {last && (
        <p class={doubt ? "notice warning" : "notice"} role="status">
          {`${field.report} ${formatTime(plan, last.time)}: ${doubt ?? field.sent}`}
        </p>
      )}
      <section class="card field-card">
        <h2>{reporting.words}</h2>
        {wordForRadio(scene, said).map((line) => (
          <p key={line}>{line}</p>
        ))}
      </section>
      <Reports scene={scene} />
    </>
  );
}

/** The team's last report, brought up to date with what it has recorded since. */
function proposeReport(scene: Scene, last?: LogEvent<Said>): Said {
  const { session, plan, events } = scene;
  const details = session.situation?.details;
  const isNews = (event: LogEvent) => isOurs(scene, event) && event.time > (last?.time ?? 0);
  const estimate = ofType<LogEvent["data"]>(events, "casualty.estimate").findLast(isNews)?.data;
  const figures = COLOURS.filter((colour) => estimate?.[colour]).map(
    (colour) => `${colourNames[colour]} ${estimate?.[colour]}`,
  );
  const needs = listRequests(plan, events).filter((r) => isPending(r) && isOurs(scene, r.event));
  return {
    location: details?.location,
    hazards: details?.dangerous_goods,
    ...last?.data,
    ...(figures.length > 0 && { casualties: `${reporting.estimate}: ${figures.join(", ")}` }),
    ...(needs.some(({ event }) => isNews(event)) && { needs: needs.map(nameRequest).join(", ") }),
  };
}

/** METHANE's M and T are command's word, so they are read out but not asked for. */
function wordForRadio({ session: { situation, device }, plan }: Scene, said: Said): string[] {
  const { level, description, aircraft, on_board: aboard } = situation?.details ?? {};
  const word = (label: string, text?: string | null) =>
    `${label}: ${text?.trim() || reporting.unknown}`;
  const type = [description, aircraft, aboard && common.onBoard(aboard)].filter(Boolean);
  const [location = "", ...rest] = PARTS.map((part) => word(reporting[part], said[part]));
  const mark = situation?.exercise ? `${common.exercise}. ` : "";
  return [
    `${mark}${reporting.from(nameTeam(plan, device))} ${nameOf(plan.levels, level)}.`,
    location,
    word(reporting.type, type.join(", ")),
    ...rest,
  ];
}
