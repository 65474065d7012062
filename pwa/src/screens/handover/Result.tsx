import { accept, findOffer, type Offer, type Receipt } from "../../app/handover.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime, nameOf, nameTeam } from "../../i18n/format.ts";
import { useTap } from "../../ui/useTap.ts";
import { Carrying } from "./Carrying.tsx";
import { PhoneFigure } from "./PhoneFigure.tsx";
import { handover } from "./texts.ts";

interface Props {
  session: Session;
  receipt: Receipt;
  onAgain: () => void;
}

export function Result({ session, receipt, onAgain }: Props) {
  const { from, saved, shown } = receipt;
  const offer = findOffer(session, receipt);
  return (
    <>
      <h1>{handover.received}</h1>
      <div class="notice" role="status">
        <p>
          <b>{saved > 0 ? handover.saved(saved, shown) : handover.nothingNew}</b>
        </p>
        <p>{handover.from(`${from.name} · ${nameTeam(session.plan, from)}`)}</p>
      </div>
      {offer && <Question session={session} offer={offer} />}
      <PhoneFigure session={session} />
      <Carrying session={session} />
      <div class="row">
        <a class="button" href={href("handover", "give")}>
          {handover.give}
        </a>
        <button type="button" onClick={onAgain}>
          {handover.receiveMore}
        </button>
      </div>
    </>
  );
}

function Question({ session, offer }: { session: Session; offer: Offer }) {
  const { plan } = session;
  const { level, scope, exercise, since } = offer.heading;
  const tap = useTap();
  const names = [
    exercise && common.exercise,
    nameOf(plan.levels, level),
    nameOf(plan.scopes, scope),
  ];
  const stage = names.filter(Boolean).join(" · ");
  const joins = offer.kind === "join";
  return (
    <div class="notice warning" role="alert">
      <p>{joins ? handover.otherCallOut(formatTime(plan, since)) : handover.otherLevel}</p>
      <p>
        <b>{stage}</b>
      </p>
      <button type="button" class="primary" onClick={tap(() => accept(session, offer))}>
        {joins ? handover.join : handover.takeLevel}
      </button>
    </div>
  );
}
