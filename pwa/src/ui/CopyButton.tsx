import { useState } from "preact/hooks";
import { common } from "../i18n/common.ts";

/** Says whether it worked: plain HTTP has no clipboard. */
export function CopyButton({ label, text }: { label: string; text: string }) {
  const [outcome, setOutcome] = useState<"copied" | "notCopied">();
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      setOutcome("notCopied");
    }
  }
  return (
    <div class="stack">
      <button type="button" onClick={copy}>
        {label}
      </button>
      {outcome && <p role="status">{common[outcome]}</p>}
    </div>
  );
}
