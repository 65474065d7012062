import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { loadAllStyles } from "./styles.ts";

/** A part that is fetched when it is first shown, to keep the first screen small. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: FunctionComponent<Props> }>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | undefined>(undefined);
  return (props) => {
    const Part = loaded.value;
    // A fetch that fails is asked for again at the next redraw.
    if (!Part)
      Promise.all([load(), loadAllStyles()]).then(
        ([module]) => {
          loaded.value = module.default;
        },
        () => {},
      );
    return Part ? <Part {...props} /> : null;
  };
}
