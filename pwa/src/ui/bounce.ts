import { pause } from "../sync/loop.ts";

/** Wait before giving up room above the checklist, or a glove's second tap would tick an item. */
export function outlastBounce(): Promise<void> {
  return pause(600);
}
