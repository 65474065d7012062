/** One line for an event, wherever events are listed. */

import type { LogEvent } from "../state/events.ts";
import { byId, type Plan } from "../state/plan.ts";
import { nameOf } from "./format.ts";
import { defineTexts, say } from "./language.ts";

export const eventNames = defineTexts({
  "incident.open": ["Virkjun", "Activation"],
  "incident.update": ["Breyting á útkalli", "Change to the call-out"],
  "incident.close": ["Afboðun", "Stand-down"],
  "incident.reopen": ["Útkall opnað aftur", "Call-out reopened"],
  "incident.merge": ["Útköll sameinuð", "Call-outs merged"],
  "incident.assign": ["Færslur tengdar útkalli", "Entries assigned"],
  "incident.call": ["Fleiri einingar boðaðar", "More units called"],
  "incident.move": ["Svæði fært", "Area moved"],

  "item.mark": ["Verkefni", "Item"],
  "checklist.take": ["Tók að sér", "Took up"],
  "checklist.leave": ["Lét af", "Gave up"],

  "casualty.count": ["Talning", "Count"],
  "casualty.estimate": ["Fyrsta mat", "First estimate"],
  "casualty.headcount": ["Staðfestur fjöldi", "Head count"],
  "casualty.arrive": ["Koma á sjúkrahús", "Arrival at hospital"],
  "destination.capacity": ["Móttökugeta", "Capacity"],
  "flag.dismiss": ["Ábending afgreidd", "Flag dismissed"],

  "callout.seen": ["Boðun séð", "Call-out seen"],
  "callout.answer": ["Svar við boðun", "Answer to the call-out"],
  "resource.register": ["Bjargir skráðar", "Resource registered"],
  "resource.update": ["Staða bjarga", "Resource status"],
  "log.line": ["Dagbók", "Log"],
  "message.send": ["Skilaboð", "Message"],
  "message.ack": ["Skilaboð staðfest", "Message acknowledged"],
  "status.report": ["Stöðuskýrsla", "Report from the scene"],
  "request.make": ["Beiðni", "Request"],
  "request.answer": ["Svar við beiðni", "Answer to a request"],
  "rollcall.start": ["Liðskönnun", "Roll call"],
  "rollcall.answer": ["Svar við liðskönnun", "Answer to a roll call"],

  retract: ["Afturköllun", "Undo"],
});

export const eventWords = defineTexts({
  done: ["lokið", "done"],
  skipped: ["sleppt", "skipped"],
  coming: ["á leiðinni", "coming"],
  declined: ["hafnað", "declined"],
  in: ["inn", "in"],
  out: ["út", "out"],
});

export const colourNames = defineTexts({
  red: ["Rauður", "Red"],
  yellow: ["Gulur", "Yellow"],
  green: ["Grænn", "Green"],
  black: ["Svartur", "Black"],
});

function lookUp(texts: object, key: string | undefined): string | undefined {
  return key && Object.hasOwn(texts, key) ? (texts as Record<string, string>)[key] : key;
}

export function describeEvent(plan: Plan, event: Pick<LogEvent, "type" | "data">): string {
  const data = event.data as Record<string, string | undefined>;
  const checklist = byId(plan.checklists, data.checklist ?? data.area);
  const parts = [
    nameOf(plan.levels, data.level),
    nameOf(plan.scopes, data.scope),
    data.item ? say(checklist?.items[data.item]?.text) || data.item : say(checklist?.name),
    data.tag,
    lookUp(colourNames, data.colour),
    byId(plan.posts, data.post)?.short ?? data.post,
    lookUp(eventWords, data.state ?? data.direction),
    data.note ?? data.text ?? data.what ?? data.reason ?? data.location ?? data.call_sign,
  ].filter((part) => part && typeof part === "string");
  return [lookUp(eventNames, event.type), parts.join(", ")].filter(Boolean).join(": ");
}
