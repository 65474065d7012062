import { common } from "../../i18n/common.ts";
import type { Corrector } from "./corrections.ts";

export function Undo({ corrector: { last } }: { corrector: Corrector }) {
  if (!last) return null;
  return (
    <div class="notice thumb cas-undo no-print" role="status">
      <p>✓ {last.label}</p>
      <button type="button" onClick={last.undo}>
        {common.undo}
      </button>
    </div>
  );
}
