import { record } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import { formatTime, nameOf } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { proposeScope } from "../../state/activation.ts";
import { readCalled } from "../../state/callout.ts";
import { stageKey } from "../../state/plan.ts";
import { useTap } from "../../ui/useTap.ts";
import { notices } from "../frame/noticeTexts.ts";
import { CalloutLine, Names } from "./Callout.tsx";
import { Facts } from "./Facts.tsx";
import { nameIncident, type Page, PageLink, type PageProps, PickedLevel } from "./parts.tsx";
import { command } from "./texts.ts";

export function Overview({ session, incident }: PageProps) {
  const { plan, log } = session;
  const { id, details, events, exercise } = incident;
  const tap = useTap();
  const open = incident.closed === undefined;
  const proposed = proposeScope(plan, details.on_board);
  const called = readCalled(plan, stageKey(details.level, details.scope), events);
  const mergeable = [...log.timeline.spans.values()].some(
    (span) => span.id !== id && span.exercise === exercise,
  );
  const link = (page: Page) => <PageLink page={page} incident={incident} />;
  const reopen = () => record(session, { type: "incident.reopen", incident: id, data: {} });
  return (
    <>
      <h1>{nameIncident(session, incident)}</h1>
      {incident.overruled !== undefined && (
        <div class="notice warning" role="alert">
          <p>{notices.overruled(formatTime(plan, incident.overruled))}</p>
          <button type="button" onClick={tap(reopen)}>
            {command.keepOpen}
          </button>
        </div>
      )}
      <PickedLevel session={session} incident={incident} />
      <Facts session={session} incident={incident} />
      {open && <CalloutLine plan={plan} details={details} exercise={exercise} />}
      {open && proposed && proposed !== details.scope && (
        <p class="notice warning">{command.otherScope(nameOf(plan.scopes, proposed))}</p>
      )}
      {open ? (
        <div class="row">
          {link("level")}
          {link("details")}
          {link("close")}
        </div>
      ) : (
        <a class="button primary" href={href("board", id, "report")}>
          {command.report}
        </a>
      )}
      <h2>{command.more}</h2>
      <div class="row">
        {open ? (
          <>
            {link("call")}
            {link("move")}
            <a class="button" href={href("answers")}>
              {screenNames.answers}
            </a>
          </>
        ) : (
          <>
            <button type="button" onClick={tap(reopen)}>
              {command.reopen}
            </button>
            {link("details")}
          </>
        )}
        {mergeable && link("merge")}
        <a class="button" href={href("command", "new")}>
          {command.newActivation}
        </a>
      </div>
      {open && <Names plan={plan} title={command.called} ids={[...called]} />}
    </>
  );
}
