/** `#/log`. The older address `#/log/send` shows the same. */

import { useState } from "preact/hooks";
import { screenNames } from "../../i18n/screens.ts";
import { NoSituation } from "../list/NoSituation.tsx";
import type { ScreenProps } from "../screen.ts";
import { Compose } from "./Compose.tsx";
import { Lines, useLines } from "./Lines.tsx";
import { journal } from "./logTexts.ts";

const PAGE = 50;

export default function LogScreen({ session }: ScreenProps) {
  const [most, setMost] = useState(PAGE);
  const lines = useLines(session);
  if (!session.situation) return <NoSituation session={session} />;
  return (
    <>
      <h1>{screenNames.log}</h1>
      <Compose session={session} />
      <Lines session={session} lines={lines.slice(0, most)} />
      {lines.length > most && (
        <button type="button" onClick={() => setMost(most + PAGE)}>
          {journal.older}
        </button>
      )}
    </>
  );
}
