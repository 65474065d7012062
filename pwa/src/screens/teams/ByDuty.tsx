import { say } from "../../i18n/language.ts";
import { RowFace } from "../board/lists/rows.tsx";
import { Cell, DutyText, type LayoutProps } from "./Cell.tsx";
import { type Line, needsEye } from "./duties.ts";
import { teams } from "./texts.ts";

/** For a phone, or too many teams for a grid: what is left comes first, with who has not done it. */
export function ByDuty({ view, columns, lines }: LayoutProps) {
  const findDuty = (line: Line) => line.item.parent ?? line.item.id;
  const present = lines.filter((line) => !line.earlier);
  // Steps stay with their duty, since they mean little without it.
  const open = new Set(present.filter(needsEye).map(findDuty));
  const sections = [
    [teams.left, present.filter((line) => open.has(findDuty(line)))],
    [teams.allDone, present.filter((line) => !open.has(findDuty(line)))],
    [teams.earlier, lines.filter((line) => line.earlier)],
  ] as const;
  return (
    <>
      <ul class="lists-rows teams-heads">
        {columns.map(({ row, label }) => (
          <li key={row.key} class="board-row" data-missing={row.missing}>
            <RowFace row={row} name={label} />
          </li>
        ))}
      </ul>
      {sections
        .filter(([, part]) => part.length > 0)
        .map(([title, part]) => (
          <section key={title} class="teams-duties">
            <h2>{title}</h2>
            {part.map(({ item: duty, cells }, index) => {
              const heading = say(duty.heading ?? undefined);
              const repeated = heading === say(part[index - 1]?.item.heading ?? undefined);
              return (
                <div key={duty.id} class="teams-duty" data-step={!!duty.parent}>
                  {heading && !repeated && <h3>{heading}</h3>}
                  <p>
                    <DutyText item={duty} />
                  </p>
                  {cells.map(
                    ({ column, item }) =>
                      item && <Cell key={column.row.key} {...{ view, column, item }} named />,
                  )}
                </div>
              );
            })}
          </section>
        ))}
    </>
  );
}
