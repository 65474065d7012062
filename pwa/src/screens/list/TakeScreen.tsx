/** Take up a role or an area, alone or from whoever holds it. */

import { useEffect } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { go, href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { followAll } from "../../app/syncing.ts";
import { formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import { readHolders, type Take } from "../../state/checklists.ts";
import { byId, type Checklist } from "../../state/plan.ts";
import { useTap } from "../../ui/useTap.ts";
import type { ScreenProps } from "../screen.ts";
import { NoSituation } from "./NoSituation.tsx";
import { takeTexts } from "./takeTexts.ts";

export default function TakeScreen({ session }: ScreenProps) {
  const { plan, device, situation } = session;
  useEffect(followAll, []);
  if (!situation) return <NoSituation session={session} />;
  const holders = readHolders(situation.events);
  const usual = byId(plan.checklists, device.unit)?.takes_up ?? [];
  const others = plan.checklists.filter((checklist) => !usual.includes(checklist.id));
  const groups: [string, Checklist[]][] = [
    [takeTexts.usual, usual.flatMap((id) => byId(plan.checklists, id) ?? [])],
    [takeTexts.roles, others.filter((checklist) => checklist.kind === "role")],
    [takeTexts.areas, others.filter((checklist) => checklist.kind === "area")],
  ];
  return (
    <>
      <h1>{screenNames.take}</h1>
      {groups
        .filter(([, checklists]) => checklists.length > 0)
        .map(([title, checklists]) => (
          <section class="stack" key={title}>
            <h2>{title}</h2>
            {checklists.map((checklist) => (
              <Offer
                key={checklist.id}
                session={session}
                checklist={checklist}
                holders={[...(holders.get(checklist.id)?.values() ?? [])]}
              />
            ))}
          </section>
        ))}
    </>
  );
}

function Offer(props: { session: Session; checklist: Checklist; holders: Take[] }) {
  const { session, checklist, holders } = props;
  const tap = useTap();
  const phones = holders.map((take) => take.author.phone);
  const take = (replaces?: string[]) =>
    tap(async () => {
      const data = { checklist: checklist.id, ...(replaces && { replaces }) };
      if (await record(session, { type: "checklist.take", data })) go("list", checklist.id);
    });
  const names = holders.map(
    ({ author, time }) => `${author.name} ${formatTime(session.plan, time)}`,
  );
  return (
    <article class="card">
      <div>
        <h3>{say(checklist.name)}</h3>
        <p class="muted">{names.join(", ") || takeTexts.vacant}</p>
      </div>
      {phones.includes(session.device.phone) ? (
        <a class="button primary" href={href("list", checklist.id)}>
          {takeTexts.open}
        </a>
      ) : (
        <div class="row">
          <button type="button" onClick={take()}>
            {phones.length > 0 ? takeTexts.share : takeTexts.take}
          </button>
          {phones.length > 0 && (
            <button type="button" onClick={take(phones)}>
              {takeTexts.takeOver}
            </button>
          )}
        </div>
      )}
    </article>
  );
}
