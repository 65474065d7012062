import "./CountScreen.css";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { NoSituation } from "../list/NoSituation.tsx";
import type { ScreenProps } from "../screen.ts";
import { Arrivals } from "./arrivals/Arrivals.tsx";
import { useBounceGuard } from "./bounce.ts";
import { Counting } from "./Counting.tsx";
import { EntryPage } from "./entries/EntryPage.tsx";
import { RecentPage } from "./entries/RecentPage.tsx";
import { FiguresPage } from "./pages/FiguresPage.tsx";
import { PresentPage } from "./pages/PresentPage.tsx";
import { StationPage } from "./pages/StationPage.tsx";
import { TallyPage } from "./pages/TallyPage.tsx";
import { openDesk, readStation } from "./station.ts";
import { count } from "./texts.ts";

export default function CountScreen({ session, args: [page, argument, step] }: ScreenProps) {
  useBounceGuard();
  const { situation } = session;
  const station = readStation(session);
  const desk = useMemo(
    () => situation && station && openDesk(session, situation, station),
    [session, station],
  );
  useLayoutEffect(() => scrollTo(0, 0), [!situation, station?.direction, !station?.trip]);
  if (!situation) return <NoSituation session={session} action={count.start} />;
  if (!desk || page === "post") return <StationPage session={session} station={station} />;
  if (station?.hospital) return <Arrivals desk={desk} page={page} id={argument} />;
  if (page === "tally") return <TallyPage desk={desk} />;
  if (page === "recent") return <RecentPage desk={desk} />;
  if (page === "entry") return <EntryPage desk={desk} id={argument} step={step} />;
  if (page === "present") return <PresentPage desk={desk} chosen={argument} />;
  if (page === "estimate" || page === "headcount") {
    return <FiguresPage key={page} desk={desk} kind={page} />;
  }
  return <Counting desk={desk} step={page} />;
}
