import { useState } from "preact/hooks";
import type { Session } from "../../app/session.ts";
import { syncNow } from "../../app/syncing.ts";
import { describeError } from "../../i18n/common.ts";
import { isReturnable } from "../../store/rescue.ts";
import { returnLost } from "../../sync/lost.ts";
import { rescue } from "./texts.ts";

/** Command gives a restored server back what this phone had received from it. */
export function LostPanel({ session: { account, stored } }: { session: Session }) {
  const [{ busy, troubles = [] }, setState] = useState<{ busy?: boolean; troubles?: string[] }>({});
  const lost = account.recheck ? [] : stored.filter(isReturnable);
  if (lost.length === 0) return null;
  const giveBack = async () => {
    setState({ busy: true });
    const troubles = await returnLost(account, stored).then(
      (refused) => [...new Set(refused.map(({ reason }) => reason))],
      (error) => [describeError(error)],
    );
    setState({ troubles });
    syncNow();
  };
  return (
    <section class="card">
      <h2>{rescue.lostTitle}</h2>
      <p>{rescue.lostHelp}</p>
      <p class="muted">{[...new Set(lost.map(({ author }) => author.name))].join(", ")}</p>
      {troubles.map((trouble) => (
        <p class="notice warning" role="alert" key={trouble}>
          {trouble}
        </p>
      ))}
      <button type="button" class="primary" disabled={busy} onClick={giveBack}>
        {rescue.enter(lost.length)}
      </button>
    </section>
  );
}
