import { retracting } from "../../app/actions.ts";
import { formatTime } from "../../i18n/format.ts";
import type { CasualtiesAnswer, Dismissal, Flag } from "./answer.ts";
import { FlagCard } from "./FlagCard.tsx";
import { Paged } from "./Paged.tsx";
import { flagNames, texts } from "./texts.ts";
import type { View } from "./view.ts";

export function TagFlags(props: { view: View; answer: CasualtiesAnswer; tag: string }) {
  const { view, answer, tag } = props;
  const concerns = (flag: Pick<Flag, "tag" | "other">) => flag.tag === tag || flag.other === tag;
  return (
    <>
      {answer.casualties.flags.filter(concerns).map((flag) => (
        <FlagCard key={flag.key} view={view} flag={flag} current={tag} />
      ))}
      <Dismissed view={view} dismissed={answer.dismissed.filter(concerns)} />
    </>
  );
}

export function Dismissed({ view, dismissed }: { view: View; dismissed: Dismissal[] }) {
  const { plan, corrector } = view;
  if (dismissed.length === 0) return null;
  return (
    <details class="card">
      <summary>
        {texts.dismissed} ({dismissed.length})
      </summary>
      <Paged items={dismissed.toReversed()} first={10}>
        {(entry) => (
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
        )}
      </Paged>
    </details>
  );
}
