import { eventWords } from "../../../i18n/events.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import type { Count } from "../../../state/count/model.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { type Desk, namePost } from "../station.ts";
import { count } from "../texts.ts";

interface Props {
  desk: Desk;
  tag: string;
  /** If given, what came before this count is shown instead. */
  last?: Count;
  otherwise: string;
}

/** What the phone knows of a tag. It informs, and never stands in the way of a count. */
export function History({ desk: { session, station, known }, tag, last, otherwise }: Props) {
  const { plan } = session;
  const wanted = last?.data.tag ?? tag;
  const person = known.findTrail(wanted);
  const all = last?.data.remains || person.length === 0 ? known.findRemains(wanted) : person;
  const trail = last ? all.slice(0, all.indexOf(last)) : all;
  const latest = trail.at(-1);
  if (!latest) return <p class="muted">{otherwise}</p>;
  const here = trail.findLast(
    ({ data }) => data.post === station.post && data.direction === station.direction,
  );
  const { colour, post, direction, remains } = known.recolour(latest).data;
  const where = `${namePost(plan, post)} ${eventWords[direction]} ${formatCountTime(plan, latest)}`;
  return (
    <p class={here && "count-warning"}>
      {last && `${wanted}: `}
      {here && `${count.already(formatCountTime(plan, here))} `}
      {count.before}: {remains ? count.remains : <Triage colour={colour} />}
      {here !== latest && ` ${where}`}
    </p>
  );
}
