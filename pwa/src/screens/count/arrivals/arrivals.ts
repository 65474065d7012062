/** What a hospital's phone works from. Its station's `post` is the hospital. */

import type { Action } from "../../../app/actions.ts";
import { TAG_CHARS } from "../../../state/count/counts.ts";
import { findEvacuees, findStop } from "../../../state/count/hospitals.ts";
import type { Arrival } from "../../../state/count/model.ts";
import { normaliseTag } from "../../../state/count/tags.ts";
import { hospital } from "../../hospitals/texts.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";

export function arriving({ station }: Desk, tag: string, corrected?: Arrival): Action {
  const data = { tag, destination: station.post, ...(corrected && { corrects: corrected.id }) };
  return { type: "casualty.arrive", data, time: corrected?.time };
}

export function isHere({ session, station }: Desk, arrival?: Arrival): arrival is Arrival {
  return !!arrival && findStop(session.plan, arrival.data.destination ?? "").id === station.post;
}

/** Each person's latest arrival, if it is here: the newest first. */
export function listArrived(desk: Desk): Arrival[] {
  return [...desk.known.arrivals.keys()]
    .map((tag) => desk.known.findAdmission(tag))
    .filter((arrival) => isHere(desk, arrival))
    .sort((a, b) => b.time - a.time);
}

/** The longest on the way first. */
export function listComing({ session, station, known }: Desk) {
  return [...findEvacuees(session.plan, known)]
    .filter(([, { end, arrived }]) => !arrived && end.id === station.post)
    .sort(([, a], [, b]) => a.time - b.time);
}

/** Why it cannot be saved. */
export function findProblem(tag: string): string | undefined {
  if (!normaliseTag(tag)) return hospital.needTag;
  return tag.length > TAG_CHARS ? count.tooLong : undefined;
}

/** What is worth a second look after the save. */
export function review({ known, whole }: Desk, tag: string): string | undefined {
  if (!whole || known.findLatest(tag)) return undefined;
  return known.findRemains(tag).length > 0 ? hospital.remains(tag) : hospital.uncounted(tag);
}
