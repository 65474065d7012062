import type { ComponentChildren } from "preact";
import { common } from "../../i18n/common.ts";
import { editor } from "./texts.ts";
import type { Desk } from "./useDesk.ts";

/** A page's main buttons, with the last request's failure where it cannot scroll out of sight. */
export function Actions({ desk, children }: { desk: Desk; children?: ComponentChildren }) {
  return (
    <div class="thumb stack editor-actions">
      {desk.failure && (
        <p class="notice alarm" role="alert">
          {desk.failure}
        </p>
      )}
      {desk.undo && (
        <button type="button" onClick={desk.undo}>
          {`${common.undo}: ${editor.lastChange}`}
        </button>
      )}
      {children && <div class="row">{children}</div>}
    </div>
  );
}
