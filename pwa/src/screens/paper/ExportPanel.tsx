import { useState } from "preact/hooks";
import { download } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { language } from "../../i18n/language.ts";
import { useTap } from "../../ui/useTap.ts";
import { paper } from "./texts.ts";

export function ExportPanel({ session, incident }: { session: Session; incident: string }) {
  const [error, setError] = useState<unknown>();
  const tap = useTap();
  const save = (kind: string) =>
    tap(() => {
      setError(undefined);
      const path = `/incidents/${incident}/casualties.${kind}?lang=${language.value}`;
      return download(session, path).catch(setError);
    });
  return (
    <div class="stack paper-part">
      <p>{paper.exportHelp}</p>
      {session.log.unsent.length > 0 && <p class="notice warning">{paper.exportUnsent}</p>}
      {!!error && (
        <p class="notice warning" role="alert">
          {describeError(error)}
        </p>
      )}
      <div class="row">
        <button type="button" class="primary" onClick={save("xlsx")}>
          {paper.xlsx}
        </button>
        <button type="button" onClick={save("csv")}>
          {paper.csv}
        </button>
      </div>
    </div>
  );
}
