import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatCountTime, formatTime, nameTeam } from "../../i18n/format.ts";
import type { ArrivalData } from "../../state/count/model.ts";
import { normaliseTag } from "../../state/count/tags.ts";
import { MINUTE } from "../../state/events.ts";
import { Triage } from "../../ui/Triage.tsx";
import { describeSource } from "../handover/notes.ts";
import { hospital } from "../hospitals/texts.ts";
import { Age } from "./Age.tsx";
import type { CasualtiesAnswer, TrailCount } from "./answer.ts";
import { TagFlags } from "./Flags.tsx";
import { Locate } from "./Locate.tsx";
import { describeArrival, describeMove, describeWhere } from "./names.ts";
import { listTrail, takeCensus } from "./own.ts";
import type { Held } from "./sources.ts";
import { texts } from "./texts.ts";
import type { View } from "./view.ts";

type TrailArrival = TrailCount<ArrivalData>;

const LATE = 5 * MINUTE;

interface Props {
  session: Session;
  view: View;
  tag: string;
  held?: Held;
  answer?: CasualtiesAnswer;
}

export function Trail({ session, view, tag, held, answer }: Props) {
  const { plan, incident } = view;
  const path = `/incidents/${incident}/casualties/trail?tag=${encodeURIComponent(tag)}`;
  const remote = useRemote<{ counts: TrailCount[]; arrivals?: TrailArrival[] }>(session, path);
  const told = remote.value?.counts ?? [];
  // Only the server knows when each count reached it.
  const counts = held
    ? listTrail(session.log, incident, tag).map((count) => ({
        ...count,
        received: told.find(({ id }) => id === count.id)?.received,
      }))
    : told;
  const arrivals = held
    ? listTrail<ArrivalData>(session.log, incident, tag, "casualty.arrive")
    : (remote.value?.arrivals ?? []);
  const entries = [...counts, ...arrivals].sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  const census = held ? takeCensus(held.plan, held.incident) : answer;
  const person = census?.people.find((each) => each.tag === tag);
  const latest = counts.findLast((count) => !count.retracted && !count.data.remains);
  const unsent = session.log.unsent.some(
    ({ type, data }) => type.startsWith("casualty.") && normaliseTag(`${data.tag}`) === tag,
  );
  const lacking = !held && (!remote.value || !!remote.error);
  return (
    <div class="cas-columns">
      <div class="stack">
        <p class="card cas-person">
          {person ? (
            <span>
              {person.colour ? <Triage colour={person.colour} /> : `${hospital.colourUnknown} ·`}{" "}
              {describeWhere(plan, person)}
              {person.bystander && ` · ${texts.bystanders}`}
              {person.carried && <b> · {common.carried}</b>}
            </span>
          ) : (
            texts.notCounted
          )}
        </p>
        {answer && <TagFlags view={view} answer={answer} tag={tag} />}
      </div>
      {(entries.length > 0 || lacking) && (
        <section class="card">
          <h2>{texts.trail}</h2>
          {lacking && <Age session={session} remote={remote} />}
          <ol>
            {entries.map((count) => (
              <Entry key={count.id} view={view} count={count} />
            ))}
          </ol>
          {unsent && !held && <p class="notice">{texts.waiting}</p>}
        </section>
      )}
      {latest && view.editable && <Locate key={latest.id} view={view} latest={latest} />}
    </div>
  );
}

function Entry({ view, count }: { view: View; count: TrailCount | TrailArrival }) {
  const { plan, corrector, incident } = view;
  const data = "post" in count.data ? count.data : undefined;
  const { retracted, corrects, corrected_to, received } = count;
  const move = `${formatCountTime(plan, count)} ${data ? describeMove(plan, data) : describeArrival(plan, count.data)}`;
  const late = !corrects && received && Date.parse(received) - Date.parse(count.time) > LATE;
  const facts = [
    data?.remains && texts.remains,
    data?.bystander && texts.bystanders,
    data?.paper && [texts.paper, data.paper.counter].filter(Boolean).join(": "),
    data?.vehicle,
    data?.note,
    corrects && texts.corrects(corrects.data.tag ?? "–", corrects.by),
  ].filter(Boolean);
  const retract = corrector.apply({ label: `${texts.retracted}: ${move}`, remove: [count] });
  return (
    <li class="cas-entry">
      <p>
        {retracted ? <s>{move}</s> : <b>{move}</b>} {data && <Triage colour={data.colour} />}
      </p>
      {facts.length > 0 && <p>{facts.join(" · ")}</p>}
      <p class="muted">
        {count.by} · {nameTeam(plan, count)}
        {late && ` · ${texts.late(formatTime(plan, received))}`}
        {count.unsent && <b> · {common.unsent}</b>}
        {count.carried && <b> · {describeSource(plan, count.carried)}</b>}
      </p>
      {retracted && (
        <p class="cas-warn">
          ✕ {texts.retracted} {formatTime(plan, retracted.time)} · {retracted.by}
        </p>
      )}
      {retracted && corrected_to && corrected_to !== count.data.tag && (
        <a class="button" href={href("casualties", incident, corrected_to)}>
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
