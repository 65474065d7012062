import "./PaperList.css";
import type { ComponentChildren } from "preact";
import { listWords } from "../../../i18n/checklist.ts";
import { say } from "../../../i18n/language.ts";
import { type Checklist, type Doubt, listBlocks, listItems } from "../../../state/plan.ts";
import { ItemText } from "../ItemText.tsx";
import { printout } from "./texts.ts";

interface Props {
  checklist: Checklist;
  stage: string;
  /** Printed again at the top of each page. */
  head?: ComponentChildren;
  /** And at the bottom. */
  foot?: ComponentChildren;
}

/** A list at one stage, with room for a pen. Paper cannot be tapped, so doubts are spelt out. */
export function PaperList({ checklist, stage, head, foot }: Props) {
  const blocks = listBlocks(checklist, stage);
  const drawDoubts = (doubts: Doubt[] = []) =>
    doubts.map(({ kind, reason }) => (
      <p class="muted" key={reason.is}>{`${listWords[kind]}: ${say(reason)}`}</p>
    ));
  const across = (content: ComponentChildren, kind?: string) => (
    <tr class={kind}>
      <td colSpan={3}>{content}</td>
    </tr>
  );
  const none = checklist.kind === "unit" ? listWords.noDuties : listWords.noTasks;
  return (
    <table class="printout-list">
      <thead>
        {head && across(head)}
        <tr>
          <th scope="col">{printout.item}</th>
          <th scope="col" class="printout-pen">
            {printout.time}
          </th>
          <th scope="col" class="printout-pen">
            {printout.initials}
          </th>
        </tr>
      </thead>
      <tbody>
        {checklist.doubts && across(drawDoubts(checklist.doubts))}
        {listItems(checklist, blocks).length === 0 && across(none)}
        {blocks.map((block) => (
          <>
            {block.heading && across(<b>{say(block.heading)}</b>, "printout-lead")}
            {block.note && across(say(block.note), "printout-lead")}
            {listItems(checklist, [block]).map((item) => (
              <tr key={item.id}>
                <td>
                  <div class={item.parent ? "printout-box editor-step" : "printout-box"}>
                    <ItemText item={item} />
                    {drawDoubts(item.doubts)}
                  </div>
                </td>
                <td class="printout-pen" />
                <td class="printout-pen" />
              </tr>
            ))}
            {block.doubts && across(drawDoubts(block.doubts))}
          </>
        ))}
        {foot && across(<b>{printout.end}</b>)}
      </tbody>
      {foot && <tfoot>{across(foot)}</tfoot>}
    </table>
  );
}
