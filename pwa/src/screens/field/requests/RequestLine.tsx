/** In the list's dock: how the team's requests stand, and how many wait for this phone's answer. */

import { href } from "../../../app/router.ts";
import { readNow } from "../../../app/session.ts";
import { MINUTE } from "../../../state/events.ts";
import { isPending, listRequests } from "../../../state/field/requests.ts";
import { isOurs, leads, type Scene } from "../shared.ts";
import { asking } from "../texts.ts";
import { describeState, nameRequest } from "./words.ts";

const SETTLED_SHOWN = { declined: 30 * MINUTE, done: 2 * MINUTE, open: 0, coming: 0 };
const MOST = 2;

export function RequestLine({ scene }: { scene: Scene }) {
  const all = listRequests(scene.plan, scene.events);
  const now = readNow(scene.session.account);
  const ours = all
    .filter(({ event }) => isOurs(scene, event))
    .filter((r) => isPending(r) || now < (r.answer?.time ?? 0) + SETTLED_SHOWN[r.state])
    .map((request) => ({ request, ...describeState(scene, request) }))
    .reverse()
    .sort((a, b) => Number(b.warns) - Number(a.warns));
  const waiting = all.filter(({ event, state }) => state === "open" && !isOurs(scene, event));
  const answers = waiting.length > 0 && leads(scene, "chief");
  if (ours.length === 0 && !answers) return null;
  const warns = ours[0]?.warns || (answers && waiting.some(({ event }) => event.data.urgent));
  return (
    <a class={warns ? "notice warning field-line" : "notice field-line"} href={href("field")}>
      {answers && <b>{`${asking.unanswered}: ${waiting.length}`}</b>}
      {ours.slice(0, MOST).map(({ request, text }, index) => (
        <span key={request.event.id}>
          <span>{`${nameRequest(request)}: `}</span>
          <b>{text}</b>
          {index === MOST - 1 && ours.length > MOST && ` +${ours.length - MOST}`}
        </span>
      ))}
    </a>
  );
}
