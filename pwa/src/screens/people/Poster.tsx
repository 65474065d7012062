import "../join/InstallFirst.css";
import "./Poster.css";
import { href } from "../../app/router.ts";
import { common, roleNames } from "../../i18n/common.ts";
import { formatTime, nameTeam } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import type { Plan } from "../../state/plan.ts";
import { CopyButton } from "../../ui/CopyButton.tsx";
import type { MadeInvite } from "./api.ts";
import { people, posterSteps } from "./texts.ts";

const LOOPBACK = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

export function Poster({ plan, made }: { plan: Plan; made: MadeInvite }) {
  const { invite, code, url, qr } = made;
  return (
    <>
      <p class="notice no-print">{people.shownOnce}</p>
      {LOOPBACK.test(url) && <p class="notice warning no-print">{people.localOnly}</p>}
      <article class="card poster">
        <header>
          <p>Gátlisti · {say(plan.name)}</p>
          <h1>{nameTeam(plan, invite)}</h1>
          <p>
            {roleNames[invite.role]} · {people.until(formatTime(plan, invite.expires))}
          </p>
        </header>
        <img src={qr} alt={people.qr} />
        <p class="join-code">{code}</p>
        <p class="poster-link">{url}</p>
        <div class="poster-steps">
          {Object.entries(posterSteps).map(([lang, steps]) => (
            <ol class="join-steps" lang={lang} key={lang}>
              {steps.map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ol>
          ))}
        </div>
      </article>
      <div class="stack no-print">
        <button type="button" class="primary" onClick={() => print()}>
          {common.print}
        </button>
        <CopyButton label={people.copyLink} text={url} />
        <a class="button" href={href("people")}>
          {people.done}
        </a>
      </div>
    </>
  );
}
