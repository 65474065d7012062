import "./Lists.css";
import { useState } from "preact/hooks";
import { call } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { roleNames } from "../../i18n/common.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import type { Invite, Phone } from "./api.ts";
import { Confirm, describeSeen } from "./parts.tsx";
import { people } from "./texts.ts";

const SEARCH_FROM = 9;

export function PhoneList({
  session: { plan, device },
  phones,
}: {
  session: Session;
  phones: Phone[];
}) {
  const [search, setSearch] = useState("");
  const groups = new Map<string, Phone[]>();
  for (const phone of phones) {
    const team = nameTeam(plan, phone);
    if (`${phone.name} ${team}`.toLowerCase().includes(search.trim().toLowerCase())) {
      groups.set(team, [...(groups.get(team) ?? []), phone]);
    }
  }
  return (
    <section class="stack">
      <h2>
        {people.phones} ({phones.length})
      </h2>
      {(phones.length >= SEARCH_FROM || search) && (
        <label>
          {people.search}
          <input type="search" value={search} onInput={(e) => setSearch(e.currentTarget.value)} />
        </label>
      )}
      {[...groups].map(([team, members]) => (
        <div class="menu" key={team}>
          <h3>{team}</h3>
          {members.map((phone) => (
            <a class="button" key={phone.phone} href={href("people", "phone", phone.phone)}>
              <span class="people-phone">
                <b>
                  {phone.name} {phone.phone === device.phone && `(${people.thisPhone})`}
                </b>
                {roleNames[phone.role]} · {describeSeen(plan, phone.last_seen)}
              </span>
            </a>
          ))}
        </div>
      ))}
    </section>
  );
}

interface InviteProps {
  session: Session;
  invites: Invite[];
  onChange(): void;
}

export function InviteList({ session, invites, onChange }: InviteProps) {
  const { plan } = session;
  const withdraw = (id: string) =>
    call(session, `/plans/${plan.id}/invites/${id}`, { method: "DELETE" }).then(onChange);
  return (
    <details>
      <summary>
        {people.invites} ({invites.length})
      </summary>
      {invites.length === 0 && <p>{people.noInvites}</p>}
      <ul class="stack">
        {invites.map((invite) => (
          <li class="card" key={invite.id}>
            <div>
              <b>{nameTeam(plan, invite)}</b>
              <p>
                {roleNames[invite.role]} · {people.phoneCount(invite.phones)}
              </p>
              <p class="muted">
                {people.until(formatTime(plan, invite.expires))} ·{" "}
                {people.madeBy(invite.made_by ?? people.commandLine)}
              </p>
            </div>
            {invite.may_withdraw && (
              <Confirm
                label={people.withdraw}
                yes={people.withdrawNow}
                work={() => withdraw(invite.id)}
              >
                <p>{people.withdrawHelp}</p>
              </Confirm>
            )}
          </li>
        ))}
      </ul>
    </details>
  );
}
