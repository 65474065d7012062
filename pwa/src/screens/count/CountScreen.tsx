import "./CountScreen.css";
import { useMemo } from "preact/hooks";
import { NoSituation } from "../list/NoSituation.tsx";
import type { ScreenProps } from "../screen.ts";
import { useBounceGuard } from "./bounce.ts";
import { Counting } from "./Counting.tsx";
import { FiguresPage } from "./pages/FiguresPage.tsx";
import { PresentPage } from "./pages/PresentPage.tsx";
import { RecentPage } from "./pages/RecentPage.tsx";
import { StationPage } from "./pages/StationPage.tsx";
import { TallyPage } from "./pages/TallyPage.tsx";
import { openDesk, readStation } from "./station.ts";

export default function CountScreen({ session, args: [page, argument] }: ScreenProps) {
  useBounceGuard();
  const { situation } = session;
  const station = readStation(session);
  const desk = useMemo(
    () => situation && station && openDesk(session, situation, station),
    [session, station],
  );
  if (!situation) return <NoSituation session={session} />;
  if (!desk || page === "post") return <StationPage session={session} station={station} />;
  if (page === "tally") return <TallyPage desk={desk} />;
  if (page === "recent") return <RecentPage desk={desk} />;
  if (page === "present") return <PresentPage desk={desk} chosen={argument} />;
  if (page === "estimate" || page === "headcount") {
    return <FiguresPage key={page} desk={desk} kind={page} />;
  }
  return <Counting desk={desk} />;
}
