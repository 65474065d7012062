import { invited } from "../../app/router.ts";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { LanguageChoices } from "../../ui/LanguageChoices.tsx";
import { install } from "./installTexts.ts";
import "./InstallFirst.css";

export default function InstallFirst({ onSkip }: { onSkip(): void }) {
  const code = invited.value;
  return (
    <>
      <h1>{install.title}</h1>
      <p>{install.why}</p>
      {code && (
        <div class="card">
          <p class="join-code">{code}</p>
          <CopyButton label={install.copy} text={code} />
        </div>
      )}
      <ol class="join-steps">
        <li>{code ? install.keepCode : install.haveCode}</li>
        <li>{install.share}</li>
        <li>{install.open}</li>
      </ol>
      <button type="button" onClick={onSkip}>
        {install.skip}
      </button>
      <LanguageChoices />
    </>
  );
}
