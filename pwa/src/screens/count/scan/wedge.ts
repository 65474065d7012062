/** Takes tags into a draft from a scanner that acts as a keyboard, or from a keyboard. */

import { readScan } from "../../../state/count/misreads.ts";
import { normaliseTag } from "../../../state/count/tags.ts";
import type { Draft, Entered } from "../pad/draft.ts";
import { isScan, readStrokes, type Stroke } from "./strokes.ts";

/** Not every scanner ends a code with Enter. This many milliseconds without a key end it too. */
export const PAUSE = 500;

interface Options {
  /** The warning about a tag that a later one took the place of. */
  passedOver(tag: string): string;
  /** `wedged` is false if the tag was already there, as when Tab only moves the focus. */
  onScanned(wedged: boolean): void;
}

export class Wedge {
  /** The keys since the last pause, and the draft as it was before them. */
  private run: Stroke[] = [];
  private before: Entered = { tag: "" };
  /** The tag that the one being typed took the place of. */
  private replaced = "";
  private readonly draft: Draft;
  private readonly options: Options;

  constructor(draft: Draft, options: Options) {
    this.draft = draft;
    this.options = options;
  }

  /** A person's key in the display is left to the display, and gives false. */
  type(stroke: Stroke, inDisplay: boolean): boolean {
    const { draft } = this;
    if (stroke.timeStamp - (this.run.at(-1)?.timeStamp ?? 0) > PAUSE) this.pause();
    if (this.run.length === 0) this.before = draft.now;
    this.run.push(stroke);
    if (isScan(this.run)) {
      // A scan is a whole tag, and never the rest of one.
      this.replace(this.before, readScan(readStrokes(this.run), this.draft.tags.shapes));
      this.warn(); // at once, since a colour may be tapped before the pause is over
    } else if (inDisplay) return false;
    else if (draft.now.wedged) draft.change({ tag: draft.now.tag + stroke.key });
    else this.replace(draft.now, stroke.key);
    return true;
  }

  erase(): void {
    this.run = [];
    this.replaced = "";
    this.draft.setTag(this.draft.now.tag.slice(0, -1));
    this.draft.change({ wedged: true });
  }

  /** Ends a scan. A person may think before the next key. */
  pause(): void {
    if (isScan(this.run)) this.finish();
    this.run = [];
  }

  finish(): void {
    const { draft } = this;
    this.run = [];
    const wedged = !!draft.now.wedged;
    if (wedged) {
      // A slow scanner passes for a person, but what only a scanner sends can still go.
      draft.change({ tag: readScan(draft.now.tag), wedged: false });
      this.warn();
    }
    if (draft.now.tag) this.options.onScanned(wedged);
  }

  /** What was chosen for another tag goes with it. */
  private replace(earlier: Entered, tag: string): void {
    this.replaced = earlier.offered ? "" : earlier.tag;
    if (earlier.tag) this.draft.clear();
    this.draft.setTag(tag);
    this.draft.change({ wedged: true });
  }

  private warn(): void {
    if (!this.replaced || normaliseTag(this.replaced) === normaliseTag(this.draft.now.tag)) return;
    this.draft.change({ warning: this.options.passedOver(this.replaced) });
  }
}
