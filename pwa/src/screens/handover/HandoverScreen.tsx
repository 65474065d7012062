/** Sync with another phone when there is no signal: one shows a code, and the other films it. */

import "./Handover.css";
import { load } from "../../app/carried.ts";
import type { Session } from "../../app/session.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { openPart } from "../../store/carried/bundle.ts";
import { selectPlan } from "../../store/carried/db.ts";
import { FileButtons } from "../rescue/FileButtons.tsx";
import type { ScreenProps } from "../screen.ts";
import { Give } from "./Give.tsx";
import { PhoneFigure } from "./PhoneFigure.tsx";
import { Receive } from "./Receive.tsx";
import { handover } from "./texts.ts";
import { Ways } from "./Ways.tsx";

export default function HandoverScreen({ session, args: [page] }: ScreenProps) {
  if (page === "give") return <Give session={session} />;
  if (page === "receive") return <Receive session={session} />;
  return (
    <>
      <h1>{screenNames.handover}</h1>
      <p>{handover.purpose}</p>
      <Ways primary />
      <PhoneFigure session={session} />
      <Carrying session={session} />
    </>
  );
}

function Carrying({ session }: { session: Session }) {
  const { account, plan } = session;
  const parts = selectPlan(load.value, account.plan).parts.filter(({ own }) => !own);
  const due = parts.flatMap(({ part, refused }) => (refused ? [] : openPart(part).ids));
  return (
    <>
      {due.length > 0 && <p class="notice">{handover.carrying(new Set(due).size)}</p>}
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
