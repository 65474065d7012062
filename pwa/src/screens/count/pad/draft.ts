/**
 * The count that is being entered. It is a signal and not a component's state, so that each key
 * and tap sees what the one before it did, even if nothing has been drawn in between.
 */

import { signal } from "@preact/signals";
import type { Colour } from "../../../state/count/tags.ts";
import type { Tags } from "../../../state/plan.ts";

export interface Entered {
  tag: string;
  untagged?: boolean;
  /** Set only by the user. Otherwise they follow the tag's history. */
  bystander?: boolean;
  remains?: boolean;
  /** A scanner is part of the way through a code. */
  wedged?: boolean;
  /** The app put the tag there. The first key starts a new one, and erasing edits it. */
  offered?: boolean;
  /** The colour that was tapped, while a question about the count waits for its answer. */
  asked?: Colour;
  warning?: string;
}

export class Draft {
  readonly state = signal<Entered>({ tag: "" });
  /** What the plan says of its tags. */
  readonly tags: Tags;

  constructor(tags: Tags = {}) {
    this.tags = tags;
  }

  get now(): Entered {
    return this.state.peek();
  }

  change(change: Partial<Entered>): void {
    this.state.value = { ...this.now, ...change };
  }

  setTag(tag: string): void {
    const afresh = { untagged: false, wedged: false, offered: false };
    this.change({ tag, ...afresh, asked: undefined, warning: undefined });
  }

  type(key: string): void {
    this.setTag(this.now.offered ? key : this.now.tag + key);
  }

  clear(): void {
    this.state.value = { tag: "" };
  }

  /** Nothing that its user entered waits for a colour. */
  get empty(): boolean {
    return !!this.now.offered || (!this.now.tag && !this.now.untagged);
  }
}
