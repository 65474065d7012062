import { useState } from "preact/hooks";
import { useDraft } from "../../app/drafts.ts";
import { call } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatDate, nameTeam } from "../../i18n/format.ts";
import { roleNames } from "../../i18n/roles.ts";
import { Choices } from "../../ui/Choices.tsx";
import type { Grant, Invite, Phone } from "./api.ts";
import { GrantFields } from "./GrantFields.tsx";
import { Confirm, describeSeen, useRequest } from "./parts.tsx";
import { people } from "./texts.ts";

interface Props {
  session: Session;
  phone: Phone & { label: string };
  /** The invite that it came by, if that is still open. */
  invite?: Invite;
  known: Grant[];
  onDone(): void;
}

export function PhonePage({ session, phone, invite, known, onDone }: Props) {
  const { plan } = session;
  const path = `/plans/${plan.id}/phones/${phone.phone}`;
  // Only what the user touched is sent, so a stale page cannot undo another admin's change.
  const [{ name, grant }, change, clear] = useDraft<{ name?: string; grant?: Grant }>(
    `phone ${phone.id}`,
    {},
  );
  const [withdraw, setWithdraw] = useState(false);
  const { send, busy, alarm } = useRequest();
  const save = send(() =>
    call(session, path, { method: "PATCH", body: { name, ...grant } })
      .then(clear)
      .then(onDone),
  );
  const revoke = () =>
    call(session, `${path}/revoke`, { body: { withdraw_invite: withdraw } }).then(onDone);
  const { unit, team, role } = phone;
  return (
    <>
      <div>
        <h1>{phone.label}</h1>
        <p>
          {nameTeam(plan, phone)} · {roleNames[role]}
        </p>
        <p class="muted">
          {people.enrolled(formatDate(plan, phone.enrolled))} ·{" "}
          {describeSeen(plan, phone.last_seen)}
        </p>
      </div>
      {phone.may_rename && (
        <form class="stack" onSubmit={save}>
          <label>
            {people.name}
            <input
              required
              pattern=".*\S.*"
              maxLength={100}
              value={name ?? phone.name}
              onInput={(event) => change({ name: event.currentTarget.value })}
            />
          </label>
          {phone.may_move && (
            <GrantFields
              session={session}
              grant={grant ?? { unit, team, role }}
              known={known}
              onChange={(next) => change({ grant: next })}
            />
          )}
          {grant && <p class="notice">{people.moveHelp}</p>}
          {alarm}
          <button type="submit" class="primary" disabled={busy}>
            {common.save}
          </button>
          {(name !== undefined || grant) && (
            <button type="button" onClick={clear}>
              {common.cancel}
            </button>
          )}
        </form>
      )}
      {phone.may_move ? (
        <Confirm label={people.revoke} yes={people.revokeNow} work={revoke}>
          <p>{people.revokeHelp}</p>
          {invite?.may_withdraw && (
            <Choices
              label={people.cameBy}
              options={[
                [true, people.withdrawToo],
                [false, people.keepInvite],
              ]}
              value={withdraw}
              onChange={setWithdraw}
            />
          )}
        </Confirm>
      ) : (
        <p class="muted">{people.adminOnly}</p>
      )}
    </>
  );
}
