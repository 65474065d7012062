/** Every entry, the latest first. A tap on one corrects it. */

import { useState } from "preact/hooks";
import { href } from "../../../app/router.ts";
import { eventNames, eventWords } from "../../../i18n/events.ts";
import { formatCountTime } from "../../../i18n/format.ts";
import type { Count } from "../../../state/count/model.ts";
import { compareEvents, type LogEvent, ofType } from "../../../state/events.ts";
import { namePost } from "../../../state/plan.ts";
import { makeMatcher } from "../../../state/search.ts";
import { Choices } from "../../../ui/Choices.tsx";
import { nameWho, Who } from "../Entry.tsx";
import { Page } from "../pages/Page.tsx";
import { type Desk, isOwn } from "../station.ts";
import { count } from "../texts.ts";
import { ENTRY_TYPES, listUndone } from "./history.ts";

const STEP = 60;

export function RecentPage({ desk }: { desk: Desk }) {
  const { session, station, events, whole } = desk;
  const [everyone, setEveryone] = useState(false);
  const [query, setQuery] = useState("");
  const [limit, setLimit] = useState(STEP);
  const undone = listUndone(desk);
  const matches = makeMatcher(query);
  const all = [...ofType<LogEvent["data"]>(events, ...ENTRY_TYPES), ...undone].filter((entry) =>
    everyone ? entry.data.post === station.post : isOwn(session, entry),
  );
  const entries = all
    .filter((entry) => matches(nameWho(entry as Count)))
    .sort((a, b) => compareEvents(b, a));
  return (
    <Page desk={desk} title={count.recent}>
      <input
        type="search"
        aria-label={count.find}
        placeholder={count.find}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      {entries.length === 0 && <p>{all.length > 0 ? count.noMatch : count.nothingYet}</p>}
      <div class="count-people">
        {entries.slice(0, limit).map((entry) => (
          <Tile key={entry.id} desk={desk} entry={entry} undone={undone.includes(entry)} />
        ))}
      </div>
      {entries.length > limit && (
        <button type="button" onClick={() => setLimit(limit + STEP)}>
          {count.older}
        </button>
      )}
      {whole && (
        <Choices
          label={count.whose}
          options={[
            [false, count.fromThis],
            [true, count.fromAll],
          ]}
          value={everyone}
          onChange={setEveryone}
        />
      )}
    </Page>
  );
}

function Tile({ desk, entry, undone }: { desk: Desk; entry: LogEvent; undone: boolean }) {
  const { session, station, known } = desk;
  const { post, direction } = (entry as Count).data;
  const where = [post !== station.post && namePost(session.plan, post), eventWords[direction]];
  const time = [formatCountTime(session.plan, entry), ...where].filter(Boolean).join(" ");
  return (
    <a
      class="button"
      href={href("count", "entry", entry.id)}
      data-undone={undone}
      data-way={direction}
    >
      {entry.type === "casualty.count" ? (
        <Who entry={undone ? (entry as Count) : known.recolour(entry as Count)} />
      ) : (
        <b>{eventNames[entry.type as keyof typeof eventNames]}</b>
      )}{" "}
      {undone ? count.undone : time}
    </a>
  );
}
