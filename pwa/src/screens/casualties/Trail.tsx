import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { formatCountTime, formatTime, nameTeam } from "../../i18n/format.ts";
import { normaliseTag } from "../../state/count/tags.ts";
import { MINUTE } from "../../state/events.ts";
import { Triage } from "../../ui/Triage.tsx";
import { Age } from "./Age.tsx";
import type { TrailCount } from "./answer.ts";
import { Flags } from "./Flags.tsx";
import { Locate } from "./Locate.tsx";
import { describeMove, namePlace } from "./names.ts";
import { texts } from "./texts.ts";
import type { View } from "./view.ts";

const LATE = 5 * MINUTE;

export function Trail({ session, view, tag }: { session: Session; view: View; tag: string }) {
  const { plan, answer } = view;
  const path = `/incidents/${answer.incident.id}/casualties/trail?tag=${encodeURIComponent(tag)}`;
  const remote = useRemote<{ counts: TrailCount[] }>(session, path);
  const counts = remote.value?.counts ?? [];
  const person = answer.people.find((each) => each.tag === tag);
  const latest = counts.findLast((count) => !count.retracted && !count.data.remains);
  const unsent = session.log.events.filter(
    ({ status, type, data }) =>
      status === "unsent" && type === "casualty.count" && normaliseTag(`${data.tag}`) === tag,
  );
  return (
    <div class="cas-columns">
      <div class="stack">
        <p class="card cas-person">
          {person ? (
            <span>
              <Triage colour={person.colour} /> {namePlace(plan, person)}
              {person.bystander && ` · ${texts.bystanders}`}
            </span>
          ) : (
            texts.notCounted
          )}
        </p>
        <Flags view={view} tag={tag} />
      </div>
      {(counts.length > 0 || !remote.value) && (
        <section class="card">
          <h2>{texts.trail}</h2>
          {(!remote.value || !!remote.error) && <Age session={session} remote={remote} />}
          <ol>
            {counts.map((count) => (
              <Entry key={count.id} view={view} count={count} />
            ))}
          </ol>
          {unsent.length > 0 && <p class="notice">{texts.waiting}</p>}
        </section>
      )}
      {latest && view.editable && <Locate key={latest.id} view={view} latest={latest} />}
    </div>
  );
}

function Entry({ view, count }: { view: View; count: TrailCount }) {
  const { plan, corrector, answer } = view;
  const { data, retracted, corrects, corrected_to } = count;
  const move = `${formatCountTime(plan, count)} ${describeMove(plan, data)}`;
  const late = !corrects && Date.parse(count.received) - Date.parse(count.time) > LATE;
  const facts = [
    data.remains && texts.remains,
    data.bystander && texts.bystanders,
    data.paper && [texts.paper, data.paper.counter].filter(Boolean).join(": "),
    data.vehicle,
    data.note,
    corrects && texts.corrects(corrects.data.tag ?? "–", corrects.by),
  ].filter(Boolean);
  const retract = corrector.apply({ label: `${texts.retracted}: ${move}`, remove: [count] });
  return (
    <li class="cas-entry">
      <p>
        {retracted ? <s>{move}</s> : <b>{move}</b>} <Triage colour={data.colour} />
      </p>
      {facts.length > 0 && <p>{facts.join(" · ")}</p>}
      <p class="muted">
        {count.by} · {nameTeam(plan, count)}
        {late && ` · ${texts.late(formatTime(plan, count.received))}`}
      </p>
      {retracted && (
        <p class="cas-warn">
          ✕ {texts.retracted} {formatTime(plan, retracted.time)} · {retracted.by}
        </p>
      )}
      {retracted && corrected_to && corrected_to !== data.tag && (
        <a class="button" href={href("casualties", answer.incident.id, corrected_to)}>
          {texts.correctedTo(corrected_to)}
        </a>
      )}
      {!retracted && corrector.isRetracted(count.id) && <p class="notice">{texts.waiting}</p>}
      {!retracted && !corrector.isRetracted(count.id) && view.editable && (
        <button type="button" aria-label={`${texts.retract}: ${move}`} onClick={retract}>
          {texts.retract}
        </button>
      )}
    </li>
  );
}
