/** Sync with another phone when there is no signal: one shows a code, and the other films it. */

import "./Handover.css";
import { screenNames } from "../../i18n/screens.ts";
import type { ScreenProps } from "../screen.ts";
import { Carrying } from "./Carrying.tsx";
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
