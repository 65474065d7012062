/** `#/people`, `#/people/invite[/UNIT]` and `#/people/phone/PHONE`. */

import { useRemote } from "../../app/remote.ts";
import { go, href } from "../../app/router.ts";
import { common } from "../../i18n/common.ts";
import { screenNames } from "../../i18n/screens.ts";
import { byId } from "../../state/plan.ts";
import type { ScreenProps } from "../screen.ts";
import type { Invite, Phone } from "./api.ts";
import { InviteList, PhoneList } from "./Lists.tsx";
import { NewInvite } from "./NewInvite.tsx";
import { PhonePage } from "./PhonePage.tsx";
import { Age } from "./parts.tsx";
import { people } from "./texts.ts";

export default function PeopleScreen({ session, args: [page, id] }: ScreenProps) {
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

  if (page === "invite")
    return <NewInvite session={session} unit={id} known={known} onMade={reload} />;
  if (page === "phone") {
    const phone = phones?.find((entry) => entry.phone === id);
    const invite = byId(invites ?? [], phone?.invite);
    return (
      <>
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
      </>
    );
  }
  return (
    <>
      <h1>{screenNames.people}</h1>
      {age}
      {invites && <InviteList session={session} invites={invites} onChange={reload} />}
      {phones && <PhoneList session={session} phones={phones} />}
      <a class="button primary thumb" href={href("people", "invite")}>
        {people.invite}
      </a>
    </>
  );
}
