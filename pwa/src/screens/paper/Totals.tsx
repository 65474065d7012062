import { Triage } from "../../ui/Triage.tsx";
import type { Line } from "./review.ts";
import { COLUMNS } from "./sheets.ts";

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
