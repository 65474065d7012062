/** Who is behind a figure, and who has a tag like the one typed. */

import { COLOURS, type Colour } from "../../../state/count/tags.ts";
import type { Person } from "../answer.ts";

/** A place, or one of the other figures. */
export type Group = "all" | "accounted" | "bystanders" | "untagged" | "remains" | (string & {});

export interface Query {
  typed: string;
  group: Group;
  colour: Colour | "";
}

export const BLANK: Query = { typed: "", group: "", colour: "" };

const byTag = new Intl.Collator("en", { numeric: true }).compare;

/** The tag itself, then those that begin with it. */
export function findTags(people: Person[], wanted: string): Person[] {
  const rank = ({ tag }: Person) => (tag === wanted ? 0 : tag.startsWith(wanted) ? 1 : 2);
  return people
    .filter(({ tag }) => tag.includes(wanted))
    .sort((a, b) => rank(a) - rank(b) || byTag(a.tag, b.tag));
}

/** Red first, and the longest there first. Of those in transit, time alone tells who is missed. */
export function listGroup(people: Person[], { group, colour }: Query): Person[] {
  const belongs = ({ place, bystander }: Person) =>
    ["all", place, bystander ? "bystanders" : "accounted"].includes(group);
  const rank = (person: Person) =>
    group === "in_transit" || !person.colour ? -1 : COLOURS.indexOf(person.colour);
  return people
    .filter((person) => belongs(person) && (!colour || person.colour === colour))
    .sort((a, b) => rank(a) - rank(b) || (a.time < b.time ? -1 : Number(a.time > b.time)));
}
