import { say } from "../../../i18n/language.ts";
import type { Request } from "../../../state/field/requests.ts";
import { findDoubt, isOurs, markCarried, type Scene } from "../shared.ts";
import { asking, field, USUAL } from "../texts.ts";

export function nameRequest({ event: { data } }: Request): string {
  const what = say(USUAL.find(({ is }) => is === data.what)) || data.what;
  return data.number ? `${what} × ${data.number}` : what;
}

/** `warns` if somebody must find another way. */
export function describeState(scene: Scene, { event, answer, state }: Request) {
  if (answer && state !== "open") {
    const doubt = answer.status === "unsent" && field.radio;
    const text = doubt ? `${asking[state]}. ${doubt}` : markCarried(asking[state], answer);
    return { text, warns: !!doubt || state === "declined" };
  }
  if (!isOurs(scene, event)) return { text: asking.waits, warns: false };
  const doubt = findDoubt(scene, event);
  return { text: doubt ?? asking.open, warns: !!doubt };
}
