/** `#/people`, and under it `setup[/missing]`, `invite[/UNIT]`, `posters[/ID…]` and `phone/ID`. */

import { useState } from "preact/hooks";
import { useRemote } from "../../app/remote.ts";
import { go, href } from "../../app/router.ts";
import { common } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { byId } from "../../state/plan.ts";
import type { ScreenProps } from "../screen.ts";
import type { Invite, Phone } from "./api.ts";
import { InviteList, PhoneList } from "./Lists.tsx";
import { labelPhones } from "./names.ts";
import { PhonePage } from "./PhonePage.tsx";
import { Age, Search } from "./parts.tsx";
import { NewInvite } from "./posters/NewInvite.tsx";
import { PostersPage } from "./posters/PostersPage.tsx";
import { SetupPage } from "./posters/SetupPage.tsx";
import { SetupPath } from "./SetupPath.tsx";
import { people } from "./texts.ts";

export default function PeopleScreen({ session, args: [page, ...ids] }: ScreenProps) {
  const [id] = ids;
  const [search, setSearch] = useState("");
  const { plan } = session;
  const phoneList = useRemote<{ phones: Phone[] }>(session, `/plans/${plan.id}/phones`);
  const inviteList = useRemote<{ invites: Invite[] }>(session, `/plans/${plan.id}/invites`);
  const phones = phoneList.value?.phones;
  const invites = inviteList.value?.invites;
  const known = [...(phones ?? []), ...(invites ?? [])];
  const reload = () => {
    phoneList.reload();
    inviteList.reload();
  };
  const finish = () => {
    reload();
    go("people");
  };
  const age = <Age plan={plan} remote={inviteList.error ? inviteList : phoneList} />;

  if (page === "posters")
    return <PostersPage key={plan.id} session={session} ids={ids} onWithdrawn={finish} />;
  // Without the lists, the teams in use would be left out unnoticed.
  if (page === "setup" && phones && invites) {
    const passed = id === "missing" ? phones.map(({ unit }) => unit) : [];
    return <SetupPage session={session} known={known} passed={passed} onMade={reload} />;
  }
  if (page === "invite")
    return <NewInvite session={session} unit={id} known={known} onMade={reload} />;
  if (page === "phone") {
    const phone = labelPhones(phones ?? []).find((entry) => entry.phone === id);
    const invite = byId(invites ?? [], phone?.invite);
    return (
      <div class="stack people-form">
        {phone ? (
          <PhonePage
            key={id}
            session={session}
            phone={phone}
            invite={invite}
            known={known}
            onDone={finish}
          />
        ) : (
          <h1>{phones ? people.gone : screenNames.people}</h1>
        )}
        {age}
        <a class="button" href={href("people")}>
          {common.back}
        </a>
      </div>
    );
  }
  return (
    <>
      <h1>{screenNames.people}</h1>
      {page !== "setup" && <SetupPath session={session} invites={invites ?? []} />}
      {age}
      <Search count={known.length} label={people.search} value={search} onChange={setSearch} />
      {invites && (
        <InviteList session={session} search={search} invites={invites} onChange={reload} />
      )}
      {phones && <PhoneList session={session} search={search} phones={phones} />}
    </>
  );
}
