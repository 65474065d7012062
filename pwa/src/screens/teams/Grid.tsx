import { Fragment } from "preact";
import { say } from "../../i18n/language.ts";
import { RowFace } from "../board/lists/rows.tsx";
import { Cell, DutyText, type LayoutProps } from "./Cell.tsx";
import type { Line } from "./duties.ts";
import { teams } from "./texts.ts";

const sayHeading = (line?: Line) =>
  line?.earlier ? teams.earlier : say(line?.item.heading ?? undefined);

/** Teams side by side, for a desktop and for paper. */
export function Grid({ view, columns, lines }: LayoutProps) {
  return (
    <table class="teams-grid">
      <thead>
        <tr>
          <th scope="col">{teams.duty}</th>
          {columns.map(({ row, label }) => (
            <th scope="col" key={row.key}>
              <div class="board-row" data-missing={row.missing}>
                <RowFace row={row} name={label} />
              </div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line, index) => (
          <Fragment key={line.item.id}>
            {sayHeading(line) && sayHeading(line) !== sayHeading(lines[index - 1]) && (
              <tr>
                <td class="teams-heading" colSpan={columns.length + 1}>
                  {sayHeading(line)}
                </td>
              </tr>
            )}
            <tr>
              <th scope="row" data-step={!!line.item.parent}>
                <DutyText item={line.item} />
              </th>
              {line.cells.map(({ column, item }) => (
                <td key={column.row.key}>{item && <Cell {...{ view, column, item }} />}</td>
              ))}
            </tr>
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
