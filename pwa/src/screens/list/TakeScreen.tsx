/** `#/take` lists the roles and areas, and `#/take/ID` shows one before it is taken up. */

import "./TakeScreen.css";
import { useEffect } from "preact/hooks";
import { record } from "../../app/actions.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { followAll } from "../../app/syncing.ts";
import { listWords } from "../../i18n/checklist.ts";
import { formatTime } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import { readHolders, type Take } from "../../state/checklists.ts";
import { byId, type Checklist, listBlocks, listItems } from "../../state/plan.ts";
import { useTap } from "../../ui/useTap.ts";
import { sayDuty } from "../../ui/WhoLabel.tsx";
import type { ScreenProps } from "../screen.ts";
import { NoSituation } from "./NoSituation.tsx";
import { takeTexts } from "./takeTexts.ts";

export default function TakeScreen({ session, args: [id] }: ScreenProps) {
  const { plan, device, situation } = session;
  useEffect(followAll, []);
  if (!situation) return <NoSituation session={session} />;
  const holders = readHolders(situation.events);
  const listHolders = (checklist: Checklist) => [...(holders.get(checklist.id)?.values() ?? [])];
  const offered = plan.checklists.filter(({ kind }) => kind !== "unit");
  const chosen = byId(offered, id);
  if (chosen) {
    const props = { session, stage: situation.stage, holders: listHolders(chosen) };
    return <Offer checklist={chosen} {...props} />;
  }
  const usual = byId(plan.checklists, device.unit)?.takes_up ?? [];
  const others = offered.filter((checklist) => !usual.includes(checklist.id));
  const groups: [string, Checklist[]][] = [
    [takeTexts.usual, usual.flatMap((id) => byId(offered, id) ?? [])],
    [takeTexts.roles, others.filter(({ kind }) => kind === "role")],
    [takeTexts.areas, others.filter(({ kind }) => kind === "area")],
  ];
  const nameHolder = ({ author }: Take) =>
    author.phone === device.phone ? takeTexts.mine : takeTexts.heldBy(author.name);
  return (
    <>
      <h1 class="visually-hidden">{screenNames.take}</h1>
      {groups
        .filter(([, checklists]) => checklists.length > 0)
        .map(([title, checklists]) => (
          <section class="offers" key={title}>
            <h2>{title}</h2>
            {checklists.map((checklist) => (
              <a class="button" key={checklist.id} href={href("take", checklist.id)}>
                {say(checklist.name)}
                <span class="muted">{listHolders(checklist).map(nameHolder).join(", ")}</span>
              </a>
            ))}
          </section>
        ))}
    </>
  );
}

function Offer(props: { session: Session; stage: string; checklist: Checklist; holders: Take[] }) {
  const { session, stage, checklist, holders } = props;
  const tap = useTap();
  const phones = holders.map((take) => take.author.phone);
  const address = href("list", checklist.id);
  const take = (replaces?: string[]) =>
    tap(async () => {
      const data = { checklist: checklist.id, ...(replaces && { replaces }) };
      if (await record(session, { type: "checklist.take", data })) location.replace(address);
    });
  const names = holders.map(
    ({ author, time }) => `${author.name} ${formatTime(session.plan, time)}`,
  );
  const items = listItems(checklist, listBlocks(checklist, stage));
  return (
    <>
      <div>
        <h1>{say(checklist.name)}</h1>
        <p class="muted">{names.length ? takeTexts.heldBy(names.join(", ")) : takeTexts.vacant}</p>
      </div>
      <h2>{items.length > 0 ? takeTexts.duties : listWords.noTasks}</h2>
      <ul class="offer-duties">
        {items.map((item) => (
          <li key={item.id} data-step={!!item.parent}>
            {sayDuty(item)}
          </li>
        ))}
      </ul>
      <div class="row thumb">
        {phones.includes(session.device.phone) ? (
          <a class="button primary" href={address}>
            {takeTexts.open}
          </a>
        ) : (
          <>
            <button type="button" class="primary" onClick={take()}>
              {phones.length > 0 ? takeTexts.share : takeTexts.take}
            </button>
            {phones.length > 0 && (
              <button type="button" onClick={take(phones)}>
                {takeTexts.takeOver}
              </button>
            )}
          </>
        )}
      </div>
    </>
  );
}
