import { listWords } from "../../i18n/checklist.ts";
import { say } from "../../i18n/language.ts";
import type { Item } from "../../state/plan.ts";
import { sayDuty, WhoLabel } from "../../ui/WhoLabel.tsx";
import { editor } from "./texts.ts";

/** An item with all that the checklist says of it. */
export function ItemText({ item }: { item: Item }) {
  const labels = [
    item.if_applicable && listWords.ifApplicable,
    item.each_level && editor.eachLevel,
    item.own && listWords.ownItem,
    ...(item.doubts ?? []).map((doubt) => listWords[doubt.kind].toLowerCase()),
  ].filter(Boolean);
  return (
    <>
      <WhoLabel item={item} />
      {sayDuty(item)}
      {labels.length > 0 && <i class="muted"> ({[...new Set(labels)].join(", ")})</i>}
      {item.local_note && <span class="item-note"> {say(item.local_note)}</span>}
    </>
  );
}
