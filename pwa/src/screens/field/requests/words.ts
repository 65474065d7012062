import { say } from "../../../i18n/language.ts";
import type { Request } from "../../../state/field/requests.ts";
import { findDoubt, isOurs, type Scene } from "../shared.ts";
import { asking, USUAL } from "../texts.ts";

export function nameRequest({ event: { data } }: Request): string {
  const what = say(USUAL.find(({ is }) => is === data.what)) || data.what;
  return data.number ? `${what} × ${data.number}` : what;
}

/** `warns` if somebody must find another way. */
export function describeState(scene: Scene, { event, answer, state }: Request) {
  if (state !== "open") {
    const doubt = answer && answer.status !== "sent" && findDoubt(scene, answer);
    const text = doubt ? `${asking[state]}. ${doubt}` : asking[state];
    return { text, warns: !!doubt || state === "declined" };
  }
  if (!isOurs(scene, event)) return { text: asking.waits, warns: false };
  const doubt = findDoubt(scene, event);
  return { text: doubt ?? asking.open, warns: !!doubt };
}
