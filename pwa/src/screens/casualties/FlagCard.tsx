import "./CasualtiesScreen.css";
import { useDraft } from "../../app/drafts.ts";
import { href } from "../../app/router.ts";
import { common } from "../../i18n/common.ts";
import { formatCountTime, formatDuration } from "../../i18n/format.ts";
import { Triage } from "../../ui/Triage.tsx";
import type { Flag } from "./answer.ts";
import type { Change } from "./corrections.ts";
import { describeArrival, describeMove, nameSubject } from "./names.ts";
import { HeadCount } from "./Posts.tsx";
import { advise, listRemedies } from "./remedies.ts";
import { flagNames, texts } from "./texts.ts";
import type { View } from "./view.ts";

/** `current` is the tag whose trail is already on screen. */
export function FlagCard({ view, flag, current }: { view: View; flag: Flag; current?: string }) {
  const { plan, corrector, incident } = view;
  const [draft, change, clear] = useDraft(`dismiss ${flag.key}`, { open: false, note: "" });
  const dismissing = draft.open;
  const tags = [flag.tag, flag.other].filter((tag): tag is string => !!tag);
  const title = [flagNames[flag.kind], nameSubject(plan, flag)].filter(Boolean).join(": ");
  const waiting =
    corrector.isSettled(flag.key) || flag.counts.some(({ id }) => corrector.isRetracted(id));
  const apply = (change: Change) =>
    corrector.apply({ ...change, flag: flag.key, label: `${title} · ${change.label}` });
  return (
    <article class="notice warning" aria-label={title}>
      <h3>{title}</h3>
      {flag.counts.map(({ id, time, by, counter, data }) => (
        <p key={id}>
          {flag.other && <b>{data.tag} </b>}
          <Triage colour={data.colour} /> {describeMove(plan, data)}{" "}
          {formatCountTime(plan, { time, data })}
          {["overdue", "not_arrived"].includes(flag.kind) && (
            <b> ({formatDuration(view.now - Date.parse(time))})</b>
          )}{" "}
          · {counter && counter !== by ? `${counter} (${texts.correctedBy(by)})` : by}
        </p>
      ))}
      {flag.arrivals?.map(({ id, time, by, data }) => (
        <p key={id}>
          {flag.other && <b>{data.tag} </b>}
          {describeArrival(plan, data)} {formatCountTime(plan, { time, data })} · {by}
        </p>
      ))}
      {flag.kind === "surplus" && (
        <p>{`${texts.accounted}: ${flag.accounted} · ${texts.onBoard}: ${flag.on_board}`}</p>
      )}
      {flag.headcount && <HeadCount plan={plan} count={flag.headcount} />}
      <p>{waiting ? <b>{texts.waiting}</b> : advise(view, flag)}</p>
      {!waiting && dismissing && (
        <DismissForm
          note={draft.note}
          onChange={(note) => change({ note })}
          onCancel={clear}
          onDismiss={async (note) => {
            const data = { kind: flag.kind, tag: flag.tag, note };
            await apply({ label: note, add: [{ type: "flag.dismiss", data }], saved: clear })();
          }}
        />
      )}
      {!waiting && !dismissing && (
        <div class="row">
          {view.commanding &&
            listRemedies(plan, flag).map((remedy) => (
              <button type="button" class="primary" key={remedy.label} onClick={apply(remedy)}>
                {remedy.label}
              </button>
            ))}
          {view.commanding && flag.kind === "surplus" && (
            <a class="button" href={href("command", "details", incident)}>
              {texts.changeOnBoard}
            </a>
          )}
          {tags
            .filter((tag) => tag !== current)
            .map((tag) => (
              <a class="button" key={tag} href={href("casualties", incident, tag)}>
                {texts.trail} {tag}
              </a>
            ))}
          {view.commanding && (
            <button type="button" onClick={() => change({ open: true })}>
              {texts.dismiss}
            </button>
          )}
        </div>
      )}
    </article>
  );
}

interface DismissProps {
  note: string;
  onChange(note: string): void;
  onDismiss(note: string): void;
  onCancel(): void;
}

function DismissForm({ note, ...props }: DismissProps) {
  const submit = (event: Event) => {
    event.preventDefault();
    if (note.trim()) props.onDismiss(note.trim());
  };
  return (
    <form class="stack" onSubmit={submit}>
      <label>
        {texts.note}
        <input
          value={note}
          maxLength={500}
          onInput={(e) => props.onChange(e.currentTarget.value)}
        />
      </label>
      <div class="row">
        <button type="button" onClick={props.onCancel}>
          {common.cancel}
        </button>
        <button type="submit" class="primary" disabled={!note.trim()}>
          {texts.confirmDismiss}
        </button>
      </div>
    </form>
  );
}
