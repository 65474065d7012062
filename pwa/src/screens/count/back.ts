import { href } from "../../app/router.ts";

/** Leaves a finished form, so that Back does not return to it. */
export function returnToPad(): void {
  location.replace(href("count"));
}
