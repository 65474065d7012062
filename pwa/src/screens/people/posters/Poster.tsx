import "../../join/InstallFirst.css";
import "./Poster.css";
import { formatDate, formatTime, nameTeam } from "../../../i18n/format.ts";
import { say } from "../../../i18n/language.ts";
import { roleNames } from "../../../i18n/roles.ts";
import { atLeast } from "../../../state/events.ts";
import type { Plan } from "../../../state/plan.ts";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import type { MadeInvite } from "../api.ts";
import { people } from "../texts.ts";
import { posterSteps, posters } from "./texts.ts";

export function Poster({ plan, made }: { plan: Plan; made: MadeInvite }) {
  const { invite, code, url, qr } = made;
  // Paper is read on other days, so it always has the date.
  const until = `${formatDate(plan, invite.expires)} ${formatTime(plan, invite.expires).slice(-5)}`;
  return (
    <article class="card poster">
      <header>
        <p class="poster-paper">Gátlisti · {say(plan.name)}</p>
        <h2>{nameTeam(plan, invite)}</h2>
        <p class="poster-role">{roleNames[invite.role]}</p>
        <p>{people.until(until)}</p>
      </header>
      <img src={qr} alt={posters.qr} />
      <p class="join-code">{code}</p>
      <p class="poster-link">{url}</p>
      {atLeast(invite.role, "chief") && <p class="poster-private">{posters.byHand}</p>}
      <div class="poster-paper poster-steps">
        {Object.entries(posterSteps).map(([lang, steps]) => (
          <ol class="join-steps" lang={lang} key={lang}>
            {steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
        ))}
      </div>
      <div class="stack no-print poster-copy">
        <CopyButton label={posters.copyLink} text={url} />
      </div>
    </article>
  );
}
