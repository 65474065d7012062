import { useState } from "preact/hooks";
import { go, href } from "../../app/router.ts";
import { normaliseTag } from "../../state/count/tags.ts";
import { Triage } from "../../ui/Triage.tsx";
import { namePlace } from "./names.ts";
import { texts } from "./texts.ts";
import type { View } from "./view.ts";

const PAGE = 12;
const byTag = new Intl.Collator("en", { numeric: true }).compare;

export function Search({ view: { plan, answer } }: { view: View }) {
  const [typed, setTyped] = useState("");
  const [place, setPlace] = useState("");
  const [shown, setShown] = useState(PAGE);
  const wanted = normaliseTag(typed);
  const places = [...new Set(answer.people.map((person) => namePlace(plan, person)))].sort();
  const found = answer.people
    .filter((person) => (wanted ? person.tag.includes(wanted) : namePlace(plan, person) === place))
    .sort((a, b) => Number(b.tag === wanted) - Number(a.tag === wanted) || byTag(a.tag, b.tag));
  // A tag whose counts were all retracted is in no list, but still has a trail.
  const submit = (event: Event) => {
    event.preventDefault();
    if (wanted) go("casualties", answer.incident.id, wanted);
  };
  const ask = (tag: string, at: string) => {
    setTyped(tag);
    setPlace(at);
    setShown(PAGE);
  };
  return (
    <search class="card no-print">
      <form class="cas-search" onSubmit={submit}>
        <label>
          {texts.search}
          <input
            type="search"
            value={typed}
            maxLength={64}
            autocomplete="off"
            spellcheck={false}
            onInput={(event) => ask(event.currentTarget.value, "")}
          />
        </label>
        <button type="submit">{texts.find}</button>
      </form>
      {!wanted && places.length > 0 && (
        <label>
          {texts.byPlace}
          <select value={place} onChange={(event) => ask("", event.currentTarget.value)}>
            <option value="">{texts.everywhere}</option>
            {places.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      {wanted && found.length === 0 && <p role="status">{texts.noMatch}</p>}
      {found.slice(0, shown).map((person) => (
        <a
          class="button cas-found"
          key={person.tag}
          href={href("casualties", answer.incident.id, person.tag)}
        >
          {person.tag} <Triage colour={person.colour} /> {namePlace(plan, person)}
        </a>
      ))}
      {found.length > shown && (
        <button type="button" onClick={() => setShown(shown + 4 * PAGE)}>
          {texts.more(found.length - shown)}
        </button>
      )}
    </search>
  );
}
