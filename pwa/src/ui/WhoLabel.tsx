import "./WhoLabel.css";
import { say } from "../i18n/language.ts";
import type { Item } from "../state/plan.ts";

type Worded = Pick<Item, "text"> & { who?: Item["who"] | null };

/** An item's text, without the names that its label has. */
export function sayDuty({ who, text }: Worded): string {
  return say(who?.duty ?? text);
}

export function WhoLabel({ item: { who } }: { item: Worded }) {
  return who ? <span class="who-label">{say(who.names)} </span> : null;
}
