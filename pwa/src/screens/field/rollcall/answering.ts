import { record } from "../../../app/actions.ts";
import { listAnswers } from "../../../state/answer.ts";
import { ofType } from "../../../state/events.ts";
import { countMissing, type Presence, type RollCall } from "../../../state/field/rollcalls.ts";
import { isOurs, type Scene } from "../shared.ts";
import { calling } from "../texts.ts";

/** By the team's latest word on it, or 0 if it has given none. */
export function findTeamSize(scene: Scene): number {
  const { events, session } = scene;
  const earlier = ofType<Presence["data"]>(events, "rollcall.answer").findLast(
    (answer) => isOurs(scene, answer) && answer.data.expected,
  );
  const called = listAnswers(events, session.device).at(-1);
  const newer = called && called.time > (earlier?.time ?? 0);
  return (newer && called.data.people) || earlier?.data.expected || 0;
}

export function sendPresence(scene: Scene, call: RollCall, present: number, expected: number) {
  const data = { rollcall: call.event.id, present, expected };
  return record(scene.session, { type: "rollcall.answer", data, incident: scene.incident });
}

export function describePresence(answer: Presence): string {
  const { present, expected } = answer.data;
  const missing = countMissing(answer);
  const word = missing > 0 ? calling.missing(missing) : calling.all;
  return expected > 0 ? `${word} (${calling.of(present, expected)})` : word;
}
