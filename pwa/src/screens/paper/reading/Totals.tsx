import { Triage } from "../../../ui/Triage.tsx";
import { COLUMNS } from "../sheets.ts";
import type { Line } from "./review.ts";

export function Totals({ lines }: { lines: Line[] }) {
  return (
    <p class="row paper-totals">
      {COLUMNS.map((colour) => {
        const count = lines.filter(({ data }) => data.colour === colour).length;
        return <Triage key={colour} colour={colour} count={count} />;
      })}
    </p>
  );
}
