import { useDraft } from "../../../app/drafts.ts";
import { may, type Session } from "../../../app/session.ts";
import type { Grant } from "../api.ts";
import { GrantFields } from "../GrantFields.tsx";
import { people } from "../texts.ts";
import { MakeForm } from "./MakeForm.tsx";

interface Props {
  session: Session;
  unit?: string;
  known: Grant[];
  onMade(): void;
}

export function NewInvite({ session, unit = "", known, onMade }: Props) {
  const first = may(session, "admin") ? unit : session.device.unit;
  const blank: Grant = { unit: first, team: null, role: "member" };
  const [grant, change, clear] = useDraft(`invite ${session.device.id} ${first}`, blank);
  const finish = () => {
    clear();
    onMade();
  };
  return (
    <div class="people-form">
      <MakeForm session={session} wanted={[grant]} label={people.makeInvite} onMade={finish}>
        <h1>{people.invite}</h1>
        <GrantFields session={session} grant={grant} known={known} onChange={change} />
      </MakeForm>
    </div>
  );
}
