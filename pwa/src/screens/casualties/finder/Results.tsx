import { useMemo } from "preact/hooks";
import { href } from "../../../app/router.ts";
import { readNow, type Session } from "../../../app/session.ts";
import { colourNames } from "../../../i18n/events.ts";
import { formatDuration } from "../../../i18n/format.ts";
import { JOURNEY } from "../../../state/count/hospitals.ts";
import { MINUTE } from "../../../state/events.ts";
import type { Plan } from "../../../state/plan.ts";
import { namePost } from "../../../state/plan.ts";
import { Triage } from "../../../ui/Triage.tsx";
import { describeSource } from "../../handover/notes.ts";
import { hospital } from "../../hospitals/texts.ts";
import type { Census, Person } from "../answer.ts";
import { describeWhere } from "../names.ts";
import { Paged } from "../Paged.tsx";
import { texts } from "../texts.ts";
import { type Group, listGroup, type Query } from "./search.ts";

const FIRST = 10;

interface Props {
  session: Session;
  plan: Plan;
  incident: string;
  at?: string | null;
}

export function Matches({ found, wanted, ...props }: Props & { found: Person[]; wanted: string }) {
  return (
    <>
      <p role="status">{found.length > 0 ? texts.matches(found.length) : texts.noMatch}</p>
      <People {...props} people={found} />
      {found[0]?.tag !== wanted && !props.at && (
        <a class="button" href={href("casualties", props.incident, wanted)}>
          {texts.trail} {wanted}
        </a>
      )}
    </>
  );
}

export function nameGroup(plan: Plan, group: Group): string {
  const names: Record<string, string> = {
    all: texts.counted,
    accounted: texts.accounted,
    bystanders: texts.bystanders,
    untagged: texts.untagged,
    remains: texts.remains,
    in_transit: texts.inTransit,
    evacuated: texts.evacuated,
  };
  return names[group] ?? namePost(plan, group);
}

export function Members({ census, query, ...props }: Props & { census: Census; query: Query }) {
  const { group, colour } = query;
  const people = useMemo(() => listGroup(census.people, query), [census, group, colour]);
  const name = [nameGroup(props.plan, group), colour && colourNames[colour]].filter(Boolean);
  if (group !== "untagged" && group !== "remains") {
    return (
      <>
        <h2>{`${name.join(" · ")}: ${people.length}`}</h2>
        {group === "accounted" && <p class="muted">{texts.onlyCounted}</p>}
        <People {...props} people={people} />
      </>
    );
  }
  const kind = group as "untagged" | "remains";
  return (
    <>
      <h2>{`${name[0]}: ${census.casualties[kind]}`}</h2>
      {census.posts
        .filter((post) => post[kind])
        .map((post) => (
          <p key={post.post}>
            {namePost(props.plan, post.post)}: <b>{post[kind]}</b>
          </p>
        ))}
    </>
  );
}

/** A replay has no links, as they lead to the present. */
function People({ session, plan, incident, at, people }: Props & { people: Person[] }) {
  const now = at ? Date.parse(at) : readNow(session.account);
  return (
    <Paged items={people} first={FIRST}>
      {(person) => {
        const since = Math.max(0, now - Date.parse(person.time));
        const late = person.awaited
          ? since > JOURNEY
          : person.place === "in_transit" && since > plan.overdue_minutes * MINUTE;
        const link = at ? undefined : href("casualties", incident, person.tag);
        return (
          <a class="finder-person" key={person.tag} href={link}>
            <b>{person.tag}</b>{" "}
            {person.colour ? (
              <Triage colour={person.colour} />
            ) : (
              <span>{hospital.colourUnknown}</span>
            )}{" "}
            <span class={late ? "cas-warn" : "muted"}>
              {late && "⚠ "}
              {formatDuration(since)}
            </span>{" "}
            <span>
              {describeWhere(plan, person)}
              {person.carried && <b> · {describeSource(plan, person.carried)}</b>}
            </span>
          </a>
        );
      }}
    </Paged>
  );
}
