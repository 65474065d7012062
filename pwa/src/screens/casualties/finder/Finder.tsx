/** One box for people: the tags that match what is typed, or those behind a figure. */

import "../CasualtiesScreen.css";
import "./Finder.css";
import { useEffect, useRef } from "preact/hooks";
import { useDraft } from "../../../app/drafts.ts";
import { go } from "../../../app/router.ts";
import type { Session } from "../../../app/session.ts";
import { common, describeError } from "../../../i18n/common.ts";
import { normaliseTag } from "../../../state/count/tags.ts";
import type { Plan } from "../../../state/plan.ts";
import { Age } from "../Age.tsx";
import { takeCensus } from "../own.ts";
import { findHeld, isStale, SLOW_PACE, useCasualties } from "../sources.ts";
import { texts } from "../texts.ts";
import { Matches, Members } from "./Results.tsx";
import { BLANK, findTags, type Query } from "./search.ts";

export function useQuery(incident: string) {
  const [query, change] = useDraft(`finder ${incident}`, BLANK);
  return [query, (next: Partial<Query>) => change({ ...BLANK, ...next })] as const;
}

interface Props {
  session: Session;
  plan: Plan;
  incident: string;
  /** The moment of a replay. */
  at?: string | null;
  /** Why what is found may be out of date. */
  caveat?: string;
}

export function Finder({ session, plan, incident, at, caveat }: Props) {
  const [query, ask] = useQuery(incident);
  const wanted = normaliseTag(query.typed);
  const asking = !!(wanted || query.group);
  // The log answers at once, without signal too, and spares the server a long list.
  const held = at ? undefined : findHeld(session, incident);
  const remote = useCasualties(session, asking && !held ? incident : undefined, {
    at,
    pace: SLOW_PACE,
  });
  const census = asking && held ? takeCensus(held.plan, held.incident) : remote.value;
  const found = wanted && census ? findTags(census.people, wanted) : [];
  const box = useFocus(query);
  // A tag whose counts were all retracted is in no list, but still has a trail.
  const submit = (event: Event) => {
    event.preventDefault();
    const settled = found.length === 0 || found[0]?.tag === wanted;
    if (wanted && census && settled && !at) go("casualties", incident, wanted);
  };
  const shared = { session, plan, incident, at };
  return (
    <search class="finder no-print">
      <form onSubmit={submit}>
        <input
          type="search"
          aria-label={texts.search}
          placeholder={texts.search}
          value={query.typed}
          maxLength={64}
          autocomplete="off"
          spellcheck={false}
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => ask({ typed: event.currentTarget.value })}
        />
        {asking && (
          <button type="button" onClick={() => ask({})}>
            {common.close}
          </button>
        )}
      </form>
      {asking && (
        <div class="card finder-results" tabIndex={-1} ref={box} key={JSON.stringify(query)}>
          {!census && <p>{remote.error ? describeError(remote.error) : texts.fetching}</p>}
          {census && !held && !at && isStale(session, remote) && (
            <Age session={session} remote={remote} />
          )}
          {caveat && <p class="cas-warn">⚠ {caveat}</p>}
          {census && wanted && <Matches {...shared} found={found} wanted={wanted} />}
          {census && !wanted && <Members {...shared} census={census} query={query} />}
        </div>
      )}
    </search>
  );
}

/** A figure that is tapped may be a screen away from the list that it opens. */
function useFocus({ group, colour }: Query) {
  const box = useRef<HTMLDivElement>(null);
  const shown = useRef(group + colour);
  useEffect(() => {
    if (group && shown.current !== group + colour) box.current?.focus();
    shown.current = group + colour;
  }, [group, colour]);
  return box;
}
