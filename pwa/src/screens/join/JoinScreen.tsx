import { useEffect, useState } from "preact/hooks";
import { accounts, refresh } from "../../app/mirror.ts";
import { askToPersist, isApple, isInstalled } from "../../app/offline.ts";
import { go, invited } from "../../app/router.ts";
import { syncNow } from "../../app/syncing.ts";
import { describeError } from "../../i18n/common.ts";
import { say } from "../../i18n/language.ts";
import type { Text } from "../../state/plan.ts";
import { enrol } from "../../sync/enrol.ts";
import { Refusal, requestJson } from "../../sync/http.ts";
import { LanguageChoices } from "../../ui/LanguageChoices.tsx";
import { lazy } from "../frame/lazy.tsx";
import { join } from "./texts.ts";

const InstallFirst = lazy(() => import("./InstallFirst.tsx"));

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
  return installing ? <InstallFirst onSkip={() => setInstalling(false)} /> : <JoinForm />;
}

interface Invitation {
  plan_name: Text;
  unit_name: Text;
  team: string | null;
}

/** What the link's code is for. Where that cannot be told, joining says why. */
function useInvitation(code: string | undefined): Invitation | undefined {
  const [invitation, setInvitation] = useState<Invitation>();
  useEffect(() => {
    setInvitation(undefined);
    if (code)
      requestJson<Invitation>("/invitation", { body: { code } }).then(setInvitation, () => {});
  }, [code]);
  return invitation;
}

function JoinForm() {
  const [failure, setFailure] = useState<unknown>();
  const [busy, setBusy] = useState(false);
  const [typed, type] = useState<Record<string, string>>(history.state?.typed ?? {});
  const invitation = useInvitation(invited.value);
  // Many Icelanders' phones are in English, so the browser's language only moves the switch up.
  const foreign = !navigator.languages.some((tag) => /^is\b/.test(tag));

  // Kept in the history entry, as the link's code is, so that it outlives a reload.
  function keep({ target }: Event) {
    const { name, value } = target as HTMLInputElement;
    history.replaceState({ ...history.state, typed: { ...typed, [name]: value } }, "");
    type({ ...typed, [name]: value });
  }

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
    <form class="stack" onSubmit={submit} onInput={keep}>
      <h1>Gátlisti</h1>
      {foreign && <LanguageChoices />}
      {invitation && (
        <p class="notice">
          <b>{[say(invitation.unit_name), invitation.team].filter(Boolean).join(" · ")}</b>
          {say(invitation.plan_name)}
        </p>
      )}
      {!invited.value && <p>{isApple() ? join.introApple : join.intro}</p>}
      <label>
        {join.code}
        <input
          name="code"
          key={invited.value}
          defaultValue={invited.value ?? typed.code}
          required
          maxLength={400}
          autocapitalize="characters"
          autocomplete="off"
          spellcheck={false}
        />
      </label>
      <label>
        {join.name}
        <input
          name="name"
          defaultValue={typed.name}
          required
          pattern=".*\S.*"
          maxLength={100}
          autocomplete="name"
        />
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
      {!foreign && <LanguageChoices />}
    </form>
  );
}
