import type { ComponentChildren } from "preact";
import { useDraft } from "../../../app/drafts.ts";
import { call } from "../../../app/remote.ts";
import { go } from "../../../app/router.ts";
import type { Session } from "../../../app/session.ts";
import type { Grant, MadeInvite } from "../api.ts";
import { useRequest } from "../parts.tsx";
import { people } from "../texts.ts";

interface Props {
  session: Session;
  wanted: Grant[];
  label: string;
  children: ComponentChildren;
  /** A long list, which would hide the field for days if it came before it. */
  last?: ComponentChildren;
  onMade(): void;
}

/** Asks how long the invites last, makes them, and opens their posters. */
export function MakeForm({ session, wanted, label, children, last, onMade }: Props) {
  const { id } = session.plan;
  const [{ days }, change, clear] = useDraft(`invite days ${id}`, { days: "14" });
  const { send, busy, alarm } = useRequest();
  const submit = send(async () => {
    const body = { posters: wanted, days: Number(days), address: location.origin };
    const made = await call<{ posters: MadeInvite[] }>(session, `/plans/${id}/posters`, { body });
    go("people", "posters", ...made.posters.map(({ invite }) => invite.id));
    clear();
    onMade();
  });
  return (
    <form class="stack" onSubmit={submit}>
      {children}
      <label class="people-form">
        {people.days}
        <input
          type="number"
          required
          min={1}
          max={3650}
          value={days}
          onInput={(event) => change({ days: event.currentTarget.value })}
        />
        <span class="muted">{people.daysHelp}</span>
      </label>
      {last}
      <div class="thumb stack people-actions">
        {alarm}
        <button type="submit" class="primary" disabled={busy || wanted.length === 0}>
          {label}
        </button>
      </div>
    </form>
  );
}
