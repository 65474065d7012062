/** What command's desk shows of the scene. It draws on the phone's own log, so it needs no signal. */

import { href } from "../../app/router.ts";
import { nameTeam } from "../../i18n/format.ts";
import { isPending, listRequests, type Request, rankRequests } from "../../state/field/requests.ts";
import { isUnsettled, listRollCalls, sumRollCalls } from "../../state/field/rollcalls.ts";
import type { Concern } from "../board/attention/concern.ts";
import { digest } from "../board/attention/lines.tsx";
import type { View } from "../board/useBoard.ts";
import { findHeld } from "../casualties/sources.ts";
import { Reports } from "./reports/Reports.tsx";
import { Requests } from "./requests/Requests.tsx";
import { nameRequest } from "./requests/words.ts";
import { Results } from "./rollcall/Results.tsx";
import { markCarried, type Scene } from "./shared.ts";
import { asking, calling, field } from "./texts.ts";

const PAGES = ["requests", "rollcall"] as const;

function readScene({ session, plan, board }: View): Scene {
  const incident = board.incident.id;
  const all = findHeld(session, incident)?.incident.events ?? [];
  const until = board.at && Date.parse(board.at);
  return { session, plan, incident, events: until ? all.filter((e) => e.time <= until) : all };
}

/** An answer that the server lacks may have reached nobody. */
const isAnswered = ({ answer }: Request) => answer?.status === "sent";

export function openRequests(view: View): Concern[] {
  return gatherRequests(view, "unanswered", (request) => !isAnswered(request));
}

export function awaitedRequests(view: View): Concern[] {
  const isAwaited = (r: Request) => isAnswered(r) && isPending(r) && !!r.event.data.urgent;
  return gatherRequests(view, "awaited", isAwaited);
}

function gatherRequests(
  view: View,
  key: "unanswered" | "awaited",
  wanted: (request: Request) => boolean,
): Concern[] {
  const scene = readScene(view);
  const found = rankRequests(listRequests(scene.plan, scene.events).filter(wanted));
  if (found.length === 0) return [];
  return [
    {
      key,
      title: asking[key],
      count: found.length,
      urgent: key === "unanswered" && found.some(({ event }) => event.data.urgent),
      digest: digest(found, (r) =>
        markCarried(`${nameRequest(r)} (${nameTeam(scene.plan, r.event.author)})`, r.event),
      ),
      show: () => <Requests scene={scene} requests={found} />,
    },
  ];
}

export function openRollCall(view: View): Concern[] {
  const scene = readScene(view);
  const calls = listRollCalls(scene.plan, scene.events).filter(isUnsettled);
  if (calls.length === 0) return [];
  const { missing, silent, teams } = sumRollCalls(calls);
  const parts = [missing && calling.missing(missing), silent && calling.silent(silent)];
  return [
    {
      key: "rollcall",
      title: field.rollcall,
      count: teams,
      urgent: true,
      digest: parts.filter(Boolean).join(" · "),
      show: () => <Results scene={scene} calls={calls} />,
    },
  ];
}

export function FieldPanel({ view }: { view: View }) {
  const { session, board } = view;
  const current = board.incident.open && board.incident.id === session.situation?.incident?.id;
  return (
    <>
      <Reports scene={readScene(view)} />
      {current && (
        <div class="row no-print">
          {PAGES.map((page) => (
            <a key={page} class="button" href={href("field", page)}>
              {field[page]}
            </a>
          ))}
        </div>
      )}
    </>
  );
}
