import { useState } from "preact/hooks";
import { call } from "../../app/remote.ts";
import { may, type Session } from "../../app/session.ts";
import type { Grant, MadeInvite } from "./api.ts";
import { GrantFields } from "./GrantFields.tsx";
import { Poster } from "./Poster.tsx";
import { useRequest } from "./parts.tsx";
import { people } from "./texts.ts";

interface Props {
  session: Session;
  unit?: string;
  known: Grant[];
  onMade(): void;
}

export function NewInvite({ session, unit = "", known, onMade }: Props) {
  const first = may(session, "admin") ? unit : session.device.unit;
  const [grant, setGrant] = useState<Grant>({ unit: first, team: null, role: "member" });
  const [days, setDays] = useState("14");
  // The code lives here alone: the server keeps only its hash, and the phone stores nothing.
  const [made, setMade] = useState<MadeInvite>();
  const { send, busy, alarm } = useRequest();
  const submit = send(async () => {
    const body = { ...grant, days: Number(days), address: location.origin };
    setMade(await call<MadeInvite>(session, `/plans/${session.plan.id}/invites`, { body }));
    scrollTo(0, 0);
    onMade();
  });
  if (made) return <Poster plan={session.plan} made={made} />;
  return (
    <form class="stack" onSubmit={submit}>
      <h1>{people.invite}</h1>
      <GrantFields session={session} grant={grant} known={known} onChange={setGrant} />
      <label>
        {people.days}
        <input
          type="number"
          required
          min={1}
          max={3650}
          value={days}
          onInput={(event) => setDays(event.currentTarget.value)}
        />
        <span class="muted">{people.daysHelp}</span>
      </label>
      {alarm}
      <button type="submit" class="primary" disabled={busy}>
        {people.makeInvite}
      </button>
    </form>
  );
}
