import { editor } from "../../i18n/editor.ts";
import { say } from "../../i18n/language.ts";
import { list } from "../../i18n/list.ts";
import type { Item } from "../../state/plan.ts";
import { sayDuty, WhoLabel } from "../../ui/WhoLabel.tsx";

/** An item with all that the checklist says of it. */
export function ItemText({ item }: { item: Item }) {
  const labels = [
    item.if_applicable && list.ifApplicable,
    item.each_level && editor.eachLevel,
    item.own && list.ownItem,
    ...(item.doubts ?? []).map((doubt) => list[doubt.kind].toLowerCase()),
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
