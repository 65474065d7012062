/** What a draft says of the person, with what their tag's history adds. */

import { TAG_CHARS } from "../../../state/count/counts.ts";
import type { Count } from "../../../state/count/model.ts";
import { normaliseTag } from "../../../state/count/tags.ts";
import type { Desk } from "../station.ts";
import { count } from "../texts.ts";
import type { Entered } from "./draft.ts";

export type Reading = ReturnType<typeof readEntered>;

/** `entry` is the count that is being corrected. */
export function readEntered({ known }: Desk, entered: Entered, entry?: Count) {
  const { tag, untagged, bystander, remains } = entered;
  const flags = known.findFlags(tag);
  const wasBystander = flags.bystander || !!entry?.data.bystander;
  return {
    tag: untagged ? null : tag.trim(),
    // False is said only to take the flag back.
    bystander: (bystander ?? wasBystander) || (wasBystander ? false : undefined),
    remains: (remains ?? (entry ? entry.data.remains : flags.remains)) || undefined,
  };
}

/** Why it cannot be saved. */
export function findProblem({ tag }: Reading): string | undefined {
  if (tag === null) return undefined;
  if (!normaliseTag(tag)) return count.needTag;
  return tag.length > TAG_CHARS ? count.tooLong : undefined;
}
