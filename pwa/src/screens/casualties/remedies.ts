import { colourNames } from "../../i18n/events.ts";
import { isSameTag } from "../../state/count/correcting.ts";
import { byId, namePost, type Plan } from "../../state/plan.ts";
import type { Count, Flag } from "./answer.ts";
import { type Change, following, recounting } from "./corrections.ts";
import { describeArrival } from "./names.ts";
import { flagHelp, texts } from "./texts.ts";
import type { View } from "./view.ts";

/** The silent posts at which somebody who looks overdue may well have arrived. */
export function listUnheard(silent: string[], flag: Pick<Flag, "kind" | "towards">): string[] {
  return flag.kind === "overdue" ? silent.filter((post) => post === (flag.towards ?? post)) : [];
}

export function advise({ plan, silent }: View, flag: Flag): string {
  const { kind } = flag;
  const posts = listUnheard(silent, flag);
  if (posts.length === 0) return flagHelp[kind];
  return `${texts.maybeThere(posts.map((post) => namePost(plan, post)).join(", "))} ${flagHelp[kind]}`;
}

/** What settles a flag in one tap. Anything else is done from the tag's trail. */
export function listRemedies(
  plan: Plan,
  { kind, counts, left = [], arrived = [], arrivals = [], destination }: Flag,
): Change[] {
  const [first, second] = counts;
  if ((kind === "possible_typo" || kind === "possible_misread") && first && second) {
    const rename = (counted: Count[], tag: string) => {
      const remove = [...counted, ...arrivals.filter(({ data }) => !isSameTag(data, { tag }))];
      return { label: texts.rightTag(tag), remove, add: remove.map((c) => recounting(c, { tag })) };
    };
    return [rename(arrived, first.data.tag), rename(left, second.data.tag)];
  }
  if (kind === "not_arrived" && first) {
    const data = { tag: first.data.tag, destination, source: "board" };
    return [{ label: describeArrival(plan, data), add: [{ type: "casualty.arrive", data }] }];
  }
  if (kind === "milder" && first && second) {
    const { colour } = first.data;
    const label = texts.rightColour(colourNames[colour]);
    return [{ label, remove: [second], add: [recounting(second, { colour })] }];
  }
  if (kind === "maybe_bystander" && second) {
    return [true, false].map((bystander) => ({
      label: bystander ? texts.wasNotOnBoard : texts.wasOnBoard,
      remove: [second],
      add: [recounting(second, { bystander })],
    }));
  }
  if (kind === "two_places" && first && second) {
    const [from, to] = [first.data.post, second.data.post];
    const between = Date.parse(second.time) - 1;
    const out = following(first, { direction: "out", destination: to }, between);
    const label = texts.leftFor(namePost(plan, from), namePost(plan, to));
    return between > Date.parse(first.time) ? [{ label, add: [out] }] : [];
  }
  const expected = byId(plan.posts, first?.data.destination);
  if (kind === "overdue" && first && expected) {
    return [
      { label: texts.arrivedAt(expected.short), add: [following(first, { post: expected.id })] },
    ];
  }
  return [];
}
