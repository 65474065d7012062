/** What the phone has yet to deliver for others, and what the server would not take. */

import { load } from "../../app/carried.ts";
import { owed, type Session } from "../../app/session.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import { openPart } from "../../store/carried/bundle.ts";
import { selectPlan } from "../../store/carried/db.ts";
import { FileButtons } from "../rescue/FileButtons.tsx";
import { handover } from "./texts.ts";

export function Carrying({ session }: { session: Session }) {
  const { account, plan } = session;
  const parts = selectPlan(load.value, account.plan).parts.filter(({ own }) => !own);
  const due = owed.value[account.plan] ?? 0;
  return (
    <>
      {due > 0 && <p class="notice">{handover.carrying(due)}</p>}
      {parts
        .filter(({ refused }) => refused)
        .map(({ key, part }) => {
          const { ids, runs } = openPart(part);
          const from = runs.map(
            ({ author, known }) =>
              `${author.name} (${nameTeam(plan, author)}), ${formatTime(plan, known)}`,
          );
          return (
            <div class="notice warning" key={key}>
              <p>{handover.refused(ids.length, from.join("; "))}</p>
              <FileButtons
                session={session}
                mark={String(key)}
                write={async () => JSON.stringify(part)}
                next={handover.refusedNext}
              />
            </div>
          );
        })}
    </>
  );
}
