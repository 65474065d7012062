import "./ReferenceScreen.css";
import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import { readHolders } from "../../state/checklists.ts";
import { byId, type Checklist, type Plan } from "../../state/plan.ts";
import { makeMatcher } from "../../state/search.ts";
import { Doubts } from "../../ui/Doubts.tsx";
import { Explained } from "../../ui/Explained.tsx";
import { Source } from "../../ui/Source.tsx";
import type { ScreenProps } from "../screen.ts";
import { ListReader } from "./ListReader.tsx";
import { describeTalkGroups } from "./talkGroups.ts";
import { reference } from "./texts.ts";
import { listTopics, type Shown } from "./topics.ts";

export default function ReferenceScreen({ session, args }: ScreenProps) {
  const { plan, situation, device } = session;
  const [query, setQuery] = useState("");
  if (args[0]) return <ListReader session={session} id={args[0]} />;
  const topics = listTopics(plan, situation?.events ?? [], situation?.stage);
  return (
    <>
      <h1 class="visually-hidden">{screenNames.reference}</h1>
      <TalkGroups session={session} />
      <label>
        {reference.search}
        <input type="search" value={query} onInput={(e) => setQuery(e.currentTarget.value)} />
      </label>
      {query.trim() ? (
        <Results plan={plan} topics={topics} query={query} />
      ) : (
        <>
          <a class="button" href={href("reference", device.unit)}>
            {reference.readLists}
          </a>
          {topics.map((topic) => (
            <TopicView key={topic.label} plan={plan} topic={topic} />
          ))}
        </>
      )}
      <Source plan={plan} />
    </>
  );
}

function TalkGroups({ session: { plan, device, situation } }: { session: Session }) {
  const holders = readHolders(situation?.events ?? []);
  const describe = (checklist: Checklist) => describeTalkGroups(plan, checklist, situation?.stage);
  const unit = byId(plan.checklists, device.unit);
  const [own, ...others] = unit ? describe(unit) : [plan.talk_group];
  const held = plan.checklists.filter(
    (c) => (c.talk_group || c.talk_groups) && holders.get(c.id)?.has(device.phone),
  );
  if (!own && held.length === 0) return null;
  return (
    <section class="notice">
      <h2>{reference.myTalkGroup}</h2>
      <p class="reference-group">{own}</p>
      {others.map((group) => (
        <p key={group}>{group}</p>
      ))}
      {held.map((checklist) => (
        <p key={checklist.id}>
          {say(checklist.name)}: <b>{describe(checklist).join(" · ")}</b>
        </p>
      ))}
      {plan.talk_group && own !== plan.talk_group && <p>{reference.startsOn(plan.talk_group)}</p>}
    </section>
  );
}

function Results({ plan, topics, query }: { plan: Plan; topics: Shown[]; query: string }) {
  const matches = makeMatcher(query);
  const found = topics
    .map((topic) => ({
      ...topic,
      entries: topic.entries.filter(({ label, lines }) => matches(topic.label, label, ...lines)),
    }))
    .filter((topic) => topic.entries.length > 0);
  const lists = plan.checklists.filter((checklist) => {
    const name = say(checklist.name);
    return matches(name) || Object.values(checklist.items).some((i) => matches(name, say(i.text)));
  });
  return (
    <>
      {found.length + lists.length === 0 && <p role="status">{reference.nothing}</p>}
      {found.map((topic) => (
        <TopicView key={topic.label} plan={plan} topic={topic} open />
      ))}
      {lists.length > 0 && <h2>{reference.checklists}</h2>}
      {lists.map(({ id, name }) => (
        <a class="button" key={id} href={href("reference", id)}>
          {say(name)}
        </a>
      ))}
    </>
  );
}

function TopicView({ plan, topic, open }: { plan: Plan; topic: Shown; open?: boolean }) {
  const cite = (section?: string | null) => section && <span class="muted"> §{section}</span>;
  return (
    <details class="reference-topic" open={open}>
      <summary>{topic.label}</summary>
      <ul>
        {topic.entries.map(({ label, lines, section, doubts }) => (
          <li key={[label, ...lines].join()}>
            <b>{label}</b>
            {cite(section)}
            {lines.filter(Boolean).map((line) => (
              <p key={line}>
                <Explained plan={plan} text={line} />
              </p>
            ))}
            <Doubts doubts={doubts} />
          </li>
        ))}
      </ul>
      <Doubts doubts={topic.doubts} />
      {cite(topic.section)}
    </details>
  );
}
