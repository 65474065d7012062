import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import { common } from "../../i18n/common.ts";
import { colourNames } from "../../i18n/events.ts";
import { formatCountTime, formatDuration } from "../../i18n/format.ts";
import { byId, type Plan } from "../../state/plan.ts";
import { Triage } from "../../ui/Triage.tsx";
import type { Count, Flag } from "./answer.ts";
import { type Change, following, recounting } from "./corrections.ts";
import { describeMove, namePost } from "./names.ts";
import { flagHelp, flagNames, texts } from "./texts.ts";
import type { View } from "./view.ts";

/** `current` is the tag whose trail is already on screen. */
export function FlagCard({ view, flag, current }: { view: View; flag: Flag; current?: string }) {
  const { plan, corrector, answer } = view;
  const [dismissing, setDismissing] = useState(false);
  const tags = [flag.tag, flag.other].filter((tag): tag is string => !!tag);
  const title = [flagNames[flag.kind], tags.join(" / ")].filter(Boolean).join(": ");
  const waiting =
    corrector.isSettled(flag.key) || flag.counts.some(({ id }) => corrector.isRetracted(id));
  const apply = (change: Change) =>
    corrector.apply({ ...change, flag: flag.key, label: `${title} · ${change.label}` });
  return (
    <article class="notice warning" aria-label={title}>
      <h3>{title}</h3>
      {flag.counts.map(({ id, time, by, data }) => (
        <p key={id}>
          {flag.other && <b>{data.tag} </b>}
          <Triage colour={data.colour} /> {describeMove(plan, data)}{" "}
          {formatCountTime(plan, { time, data })}
          {flag.kind === "overdue" && <b> ({formatDuration(view.now - Date.parse(time))})</b>} ·{" "}
          {by}
        </p>
      ))}
      {flag.kind === "surplus" && (
        <p>{`${texts.accounted}: ${flag.accounted} · ${texts.onBoard}: ${flag.on_board}`}</p>
      )}
      <p>{waiting ? <b>{texts.waiting}</b> : flagHelp[flag.kind]}</p>
      {!waiting && dismissing && (
        <DismissForm
          onCancel={() => setDismissing(false)}
          onDismiss={async (note) => {
            const data = { kind: flag.kind, tag: flag.tag, note };
            await apply({ label: note, add: [{ type: "flag.dismiss", data }] })();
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
            <a class="button" href={href("command")}>
              {texts.changeOnBoard}
            </a>
          )}
          {tags
            .filter((tag) => tag !== current)
            .map((tag) => (
              <a class="button" key={tag} href={href("casualties", answer.incident.id, tag)}>
                {texts.trail} {tag}
              </a>
            ))}
          {view.commanding && (
            <button type="button" onClick={() => setDismissing(true)}>
              {texts.dismiss}
            </button>
          )}
        </div>
      )}
    </article>
  );
}

/** What settles a flag in one tap. Anything else is done from the tag's trail. */
function listRemedies(plan: Plan, { kind, counts, left = [], arrived = [] }: Flag): Change[] {
  const [first, second] = counts;
  if ((kind === "possible_typo" || kind === "possible_misread") && first && second) {
    const rename = (wrong: Count[], tag: string) => ({
      label: texts.rightTag(tag),
      remove: wrong,
      add: wrong.map((count) => recounting(count, { tag })),
    });
    return [rename(arrived, first.data.tag), rename(left, second.data.tag)];
  }
  if (kind === "milder" && first && second) {
    const { colour } = first.data;
    const label = texts.rightColour(colourNames[colour]);
    return [{ label, remove: [second], add: [recounting(second, { colour })] }];
  }
  if (kind === "maybe_bystander" && second) {
    return [true, false].map((bystander) => ({
      label: bystander ? texts.wasNotOnBoard : texts.wasOnBoard,
      remove: [second],
      add: [recounting(second, { bystander })],
    }));
  }
  if (kind === "two_places" && first && second) {
    const [from, to] = [first.data.post, second.data.post];
    const between = Date.parse(second.time) - 1;
    const out = following(first, { direction: "out", destination: to }, between);
    const label = texts.leftFor(namePost(plan, from), namePost(plan, to));
    return between > Date.parse(first.time) ? [{ label, add: [out] }] : [];
  }
  const expected = byId(plan.posts, first?.data.destination);
  if (kind === "overdue" && first && expected) {
    return [
      { label: texts.arrivedAt(expected.short), add: [following(first, { post: expected.id })] },
    ];
  }
  return [];
}

function DismissForm(props: { onDismiss(note: string): void; onCancel(): void }) {
  const [note, setNote] = useState("");
  const submit = (event: Event) => {
    event.preventDefault();
    if (note.trim()) props.onDismiss(note.trim());
  };
  return (
    <form class="stack" onSubmit={submit}>
      <label>
        {texts.note}
        <input value={note} maxLength={500} onInput={(e) => setNote(e.currentTarget.value)} />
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
