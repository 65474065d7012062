import { useState } from "preact/hooks";
import { retracting } from "../../app/actions.ts";
import { formatTime } from "../../i18n/format.ts";
import type { Flag } from "./answer.ts";
import { FlagCard } from "./FlagCard.tsx";
import { flagNames, texts } from "./texts.ts";
import type { View } from "./view.ts";

const FIRST_SHOWN = 3;
const PAGE = 20;

/** All the flags, or those about one tag. */
export function Flags({ view, tag }: { view: View; tag?: string }) {
  const { plan, answer, corrector } = view;
  const [shown, setShown] = useState(FIRST_SHOWN);
  const concerns = (flag: Pick<Flag, "tag" | "other">) =>
    !tag || flag.tag === tag || flag.other === tag;
  const flags = answer.casualties.flags.filter(concerns);
  const dismissed = answer.dismissed.filter(concerns);
  if (tag && flags.length + dismissed.length === 0) return null;
  return (
    <section class="card">
      <h2>
        {texts.flags} {flags.length > 0 && `(${flags.length})`}
      </h2>
      {flags.length === 0 && <p class="muted">{texts.noFlags}</p>}
      {flags.slice(0, shown).map((flag) => (
        <FlagCard key={flag.key} view={view} flag={flag} current={tag} />
      ))}
      {flags.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE)}>
          {texts.more(flags.length - shown)}
        </button>
      )}
      {dismissed.length > 0 && (
        <details>
          <summary>
            {texts.dismissed} ({dismissed.length})
          </summary>
          {dismissed.toReversed().map((entry) => (
            <div class="cas-entry" key={entry.id}>
              <b>{[entry.kind && flagNames[entry.kind], entry.tag].filter(Boolean).join(" · ")}</b>
              <p>{entry.note}</p>
              <p class="muted">
                {formatTime(plan, entry.time)} · {entry.by}
              </p>
              {corrector.isRetracted(entry.id) ? (
                <p>{texts.waiting}</p>
              ) : (
                view.commanding && (
                  <button type="button" onClick={corrector.apply({ add: [retracting(entry)] })}>
                    {texts.restore}
                  </button>
                )
              )}
            </div>
          ))}
        </details>
      )}
    </section>
  );
}
