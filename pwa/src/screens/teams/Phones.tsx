import { formatTime } from "../../i18n/format.ts";
import { roleNames } from "../../i18n/roles.ts";
import type { Plan } from "../../state/plan.ts";
import { compareNames } from "../../state/sorting.ts";
import type { PhoneContact } from "../board/lists/model.ts";
import { lists } from "../board/lists/texts.ts";
import { teams } from "./texts.ts";

interface Props {
  plan: Plan;
  phones: PhoneContact[];
  /** When this was true, if it is not now. */
  asOf?: number;
}

export function Phones({ plan, phones, asOf }: Props) {
  if (phones.length === 0) return null;
  const named = phones.map((phone) => ({
    ...phone,
    label: [phone.team, phone.name ?? roleNames[phone.role]].filter(Boolean).join(" · "),
  }));
  named.sort((a, b) => Number(a.heard) - Number(b.heard) || compareNames(a.label, b.label));
  return (
    <section>
      <h2>{asOf ? teams.phonesAt(formatTime(plan, asOf)) : teams.phones}</h2>
      <ul class="teams-phones">
        {named.map(({ label, heard, last_sync }, index) => (
          <li key={index}>
            <span>{label}</span>{" "}
            {heard && last_sync ? (
              <span class="muted">{lists.synced(formatTime(plan, last_sync))}</span>
            ) : (
              <b>
                {last_sync ? lists.silentSince(formatTime(plan, last_sync)) : teams.neverSynced}
              </b>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
