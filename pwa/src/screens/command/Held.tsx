/** Events that count in no incident, by phone, for command to assign. */

import { useState } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { useRemote } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import { common, describeError } from "../../i18n/common.ts";
import { describeEvent } from "../../i18n/events.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import type { Author, LogEvent } from "../../state/events.ts";
import { Choices } from "../../ui/Choices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { listRecent, nameIncident, Tick } from "./parts.tsx";
import { command } from "./texts.ts";

type HeldEvent = Omit<LogEvent, "time"> & { time: string };
type Answer = { phones: { author: Author; events: HeldEvent[] }[] };

/** The most ids that one assignment may hold. */
const BATCH = 1000;

export function Held({ session }: { session: Session }) {
  const { plan, log, account } = session;
  const { value, time, error } = useRemote<Answer>(session, `/plans/${account.plan}/held`);
  const [ids, setIds] = useState(new Set<string>());
  const [incident, setIncident] = useState<string>();
  const tap = useTap();

  // The server's list does not know of an assignment that is still unsent.
  const isWaiting = ({ id }: HeldEvent) => !log.timeline.assigned.has(id);
  const groups = (value?.phones ?? [])
    .map(({ author, events }) => ({ author, events: events.filter(isWaiting) }))
    .filter(({ events }) => events.length > 0);
  const all = groups.flatMap(({ events }) => events);
  const chosen = all.filter(({ id }) => ids.has(id));
  const isExercise = (e: HeldEvent) => e.exercise ?? log.timeline.find(e.incident)?.exercise;
  const target = log.timeline.find(incident);
  const mixed = target && chosen.some((event) => isExercise(event) === !target.exercise);
  const select = (events: HeldEvent[]) => ({
    checked: events.every(({ id }) => ids.has(id)),
    onChange(on: boolean) {
      const next = new Set(ids);
      for (const { id } of events) on ? next.add(id) : next.delete(id);
      setIds(next);
    },
  });

  function assign() {
    const actions = Array.from({ length: Math.ceil(chosen.length / BATCH) }, (_, index) => {
      const events = chosen.slice(index * BATCH, (index + 1) * BATCH).map(({ id }) => id);
      return { type: "incident.assign", incident, data: { events } };
    });
    return record(session, ...actions);
  }

  return (
    <>
      <h1>{command.held}</h1>
      {!!error && <p class="notice warning">{describeError(error)}</p>}
      {time && <p class="muted">{command.asOf(formatTime(plan, time))}</p>}
      {value && all.length === 0 && <p class="notice">{command.noneHeld}</p>}
      {all.length > 0 && <Tick {...select(all)}>{`${command.selectAll} (${all.length})`}</Tick>}
      {groups.map(({ author, events }) => (
        <section class="card" key={author.phone}>
          <Tick {...select(events)}>
            <b>{author.name}</b> · {nameTeam(plan, author)}
          </Tick>
          <details>
            <summary>{`${command.entries} (${events.length})`}</summary>
            {events.map((event) => (
              <Tick key={event.id} {...select([event])}>
                {isExercise(event) && <b class="exercise">{common.exercise}</b>}
                {` ${formatTime(plan, event.time)} ${describeEvent(plan, event)}`}
              </Tick>
            ))}
          </details>
        </section>
      ))}
      {all.length > 0 && (
        <>
          <Choices
            label={command.assignTo}
            options={listRecent(session)
              .slice(0, 8)
              .map((span) => [span.id, nameIncident(session, span)])}
            value={incident}
            onChange={setIncident}
          />
          {mixed && <p class="notice alarm">{command.mixed}</p>}
          <button
            type="button"
            class="primary thumb command-send"
            disabled={!target || chosen.length === 0}
            onClick={tap(assign)}
          >
            {command.assign(chosen.length)}
          </button>
        </>
      )}
    </>
  );
}
