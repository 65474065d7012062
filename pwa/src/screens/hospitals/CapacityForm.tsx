import "./hospitals.css";
import { record } from "../../app/actions.ts";
import { useDraft } from "../../app/drafts.ts";
import type { Session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { type Destination, LIMITS, type Limit } from "../../state/count/hospitals.ts";
import { useTap } from "../../ui/useTap.ts";
import { nameLimit } from "./Room.tsx";
import { hospital } from "./texts.ts";

interface Props {
  session: Session;
  /** Undefined while the level is picked by hand. */
  incident?: string;
  to: Destination;
  name: string;
}

export function CapacityForm({ session, incident, to, name }: Props) {
  const tap = useTap();
  const [draft, change, clear] = useDraft<Partial<Record<Limit, string>> & { open?: boolean }>(
    `capacity ${session.account.plan} ${incident} ${to.id}`,
    {},
  );
  const label = `${hospital.enterCapacity}: ${name}`;
  if (!draft.open) {
    return (
      <button type="button" aria-label={label} onClick={() => change({ open: true })}>
        {hospital.enterCapacity}
      </button>
    );
  }
  const read = (limit: Limit) => draft[limit] ?? String(to.capacity?.[limit] ?? "");
  const isWhole = (limit: Limit) => /^\s*\d{0,4}\s*$/.test(read(limit));
  const valid = LIMITS.every(isWhole);
  const save = tap(async () => {
    const figures = LIMITS.filter((key) => read(key).trim()).map((key) => [key, Number(read(key))]);
    const data = { destination: to.id, ...Object.fromEntries(figures) };
    if (await record(session, { type: "destination.capacity", data, incident })) clear();
  });
  return (
    <fieldset class="stack hospital-form" aria-label={label}>
      <p>{hospital.capacityHelp}</p>
      <div class="hospital-limits">
        {LIMITS.map((limit) => (
          <label key={limit}>
            {nameLimit(limit)}
            <input
              inputMode="numeric"
              aria-invalid={!isWhole(limit)}
              value={read(limit)}
              onInput={(event) => change({ [limit]: event.currentTarget.value })}
            />
          </label>
        ))}
      </div>
      {!valid && (
        <p class="notice warning" role="alert">
          {hospital.notWhole}
        </p>
      )}
      <div class="row">
        <button type="button" onClick={clear}>
          {common.cancel}
        </button>
        <button type="button" class="primary" disabled={!valid} onClick={save}>
          {common.save}
        </button>
      </div>
    </fieldset>
  );
}
