import type { ComponentChildren } from "preact";
import type { View as Correcting } from "../../casualties/view.ts";
import type { View } from "../useBoard.ts";

/** One row of what needs attention: all things of one kind. */
export interface Concern {
  key: string;
  title: string;
  count: number;
  /** Says enough that the row need seldom be opened. */
  digest: string;
  /** Somebody may be in danger, or a figure wrong. */
  urgent?: boolean;
  /** The row either leads elsewhere, or opens in place. */
  href?: string;
  show?(correcting: Correcting): ComponentChildren;
}

export type Source = (view: View) => Concern[];
