import { call } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import { roleNames } from "../../i18n/roles.ts";
import { makeMatcher } from "../../state/search.ts";
import { compareNames } from "../../state/sorting.ts";
import type { Invite, Phone } from "./api.ts";
import { labelPhones, orderGrants } from "./names.ts";
import { Confirm, describeSeen } from "./parts.tsx";
import { people } from "./texts.ts";

interface ListProps {
  session: Session;
  search: string;
}

export function PhoneList({ session, search, phones }: ListProps & { phones: Phone[] }) {
  const { plan, device } = session;
  const matches = makeMatcher(search);
  const found = labelPhones(phones).filter((phone) =>
    matches(phone.label, nameTeam(plan, phone), roleNames[phone.role]),
  );
  const groups = new Map<string, typeof found>();
  for (const phone of found) {
    const team = nameTeam(plan, phone);
    groups.set(team, [...(groups.get(team) ?? []), phone]);
  }
  return (
    <section class="stack">
      <h2>
        {people.phones} ({found.length})
      </h2>
      {found.length === 0 && <p>{people.noMatch}</p>}
      <div class="people-grid">
        {[...groups]
          .sort(([a], [b]) => compareNames(a, b))
          .map(([team, members]) => (
            <div class="menu" key={team}>
              <h3>{team}</h3>
              {members.map((phone) => (
                <a class="button" key={phone.phone} href={href("people", "phone", phone.phone)}>
                  <span class="people-phone">
                    <b>
                      {phone.label} {phone.phone === device.phone && `(${people.thisPhone})`}
                    </b>
                    {roleNames[phone.role]} · {describeSeen(plan, phone.last_seen)}
                    {phone.label !== phone.name &&
                      ` · ${people.enrolled(formatTime(plan, phone.enrolled))}`}
                  </span>
                </a>
              ))}
            </div>
          ))}
      </div>
    </section>
  );
}

interface InviteProps extends ListProps {
  invites: Invite[];
  onChange(): void;
}

export function InviteList({ session, search, invites: all, onChange }: InviteProps) {
  const { plan } = session;
  const matches = makeMatcher(search);
  const invites = all
    .filter((invite) => matches(nameTeam(plan, invite), roleNames[invite.role]))
    .sort(orderGrants(plan));
  const withdraw = (id: string) =>
    call(session, `/plans/${plan.id}/invites/${id}`, { method: "DELETE" }).then(onChange);
  return (
    <details>
      <summary>
        {people.invites} ({invites.length})
      </summary>
      {invites.length === 0 && <p>{search ? people.noMatch : people.noInvites}</p>}
      <ul class="people-grid">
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
            {invite.may_open && (
              <a class="button" href={href("people", "posters", invite.id)}>
                {people.openPoster}
              </a>
            )}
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
