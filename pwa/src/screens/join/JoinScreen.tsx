import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { accounts, refresh } from "../../app/mirror.ts";
import { askToPersist, isApple, isInstalled } from "../../app/offline.ts";
import { go, invited } from "../../app/router.ts";
import { syncNow } from "../../app/syncing.ts";
import { describeError } from "../../i18n/common.ts";
import { enrol } from "../../sync/enrol.ts";
import { Refusal } from "../../sync/http.ts";
import { LanguageChoices } from "../../ui/LanguageChoices.tsx";
import { join } from "./texts.ts";

function describeFailure(error: unknown): string {
  const code = error instanceof Refusal && error.code;
  if (code === "wrong_code") return join.wrongCode;
  if (code === "too_many_attempts") return join.tooMany;
  return code === "expired_code" ? join.expiredCode : describeError(error);
}

/** An iPhone's installed app shares nothing with Safari, so it is installed before it is joined. */
export function JoinScreen() {
  const [installing, setInstalling] = useState(
    isApple() && !isInstalled() && accounts.value.length === 0,
  );
  const [Steps, setSteps] = useState<ComponentType<{ onSkip(): void }>>();
  const skip = () => setInstalling(false);
  useEffect(() => {
    if (installing) import("./InstallFirst.tsx").then((it) => setSteps(() => it.default), skip);
  }, []);
  if (!installing) return <JoinForm />;
  return Steps ? <Steps onSkip={skip} /> : null;
}

function JoinForm() {
  const [failure, setFailure] = useState<unknown>();
  const [busy, setBusy] = useState(false);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    setBusy(true);
    try {
      // The whole link may have been pasted.
      await enrol(String(form.get("code")).replace(/.*#join=/, ""), String(form.get("name")));
      await refresh();
      invited.value = undefined;
      history.replaceState(null, "");
      void askToPersist();
      syncNow();
      go();
    } catch (error) {
      setFailure(error);
    }
    setBusy(false);
  }

  return (
    <form class="stack" onSubmit={submit}>
      <h1>Gátlisti</h1>
      {!invited.value && <p>{isApple() ? join.introApple : join.intro}</p>}
      <label>
        {join.code}
        <input
          name="code"
          key={invited.value}
          defaultValue={invited.value}
          required
          maxLength={400}
          autocapitalize="characters"
          autocomplete="off"
          spellcheck={false}
        />
      </label>
      <label>
        {join.name}
        <input name="name" required pattern=".*\S.*" maxLength={100} autocomplete="name" />
      </label>
      {failure !== undefined && (
        <p class="notice alarm" role="alert">
          {describeFailure(failure)}
        </p>
      )}
      <button type="submit" class="primary" disabled={busy}>
        {join.submit}
      </button>
      {accounts.value.length > 0 && <p class="muted">{join.keepsAuthor}</p>}
      <LanguageChoices />
    </form>
  );
}
