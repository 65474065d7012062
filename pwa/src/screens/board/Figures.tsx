import { href } from "../../app/router.ts";
import { may } from "../../app/session.ts";
import { colourNames } from "../../i18n/events.ts";
import { formatTime } from "../../i18n/format.ts";
import { COLOURS } from "../../state/count/tags.ts";
import { byId } from "../../state/plan.ts";
import { SHAPES } from "../../ui/Triage.tsx";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

export function Figures({ plan, board }: View) {
  const { unaccounted, accounted, untagged, remains, bystanders, estimate } = board.casualties;
  const onBoard = board.incident.on_board;
  const surplus = unaccounted !== null && unaccounted < 0;
  return (
    <section class="card board-figures">
      <dl>
        <div class="board-first" data-doubt={surplus || unaccounted === null}>
          <dt>{surplus ? texts.surplus : texts.unaccounted}</dt>
          <dd data-word={unaccounted === null}>
            {unaccounted === null ? texts.unknown : surplus ? `+${-unaccounted}` : unaccounted}
          </dd>
        </div>
        <div class="board-untagged" data-doubt={untagged > 0}>
          <dt>{texts.untagged}</dt>
          <dd>{untagged}</dd>
        </div>
      </dl>
      <div>
        <b>
          {typeof onBoard === "number"
            ? texts.accountedOf(accounted, onBoard)
            : texts.accountedOnly(accounted)}
        </b>
        <p>
          {texts.bystanders}:&nbsp;{bystanders} · {texts.remains}:&nbsp;{remains}
        </p>
        {/* In plain words, so that a guess never looks like the count. */}
        {estimate && (
          <p>
            {texts.estimate(formatTime(plan, estimate.time))}: <b>{estimate.total}</b>{" "}
            <span class="muted board-estimate">
              (
              {COLOURS.map((c) => `${colourNames[c].toLowerCase()}\u00a0${estimate[c]}`).join(", ")}
              )
            </span>
          </p>
        )}
      </div>
    </section>
  );
}

/** A replay has no links here, as they lead to the present state. */
export function Warnings({ session, board }: View) {
  const { held, at, incident, casualties } = board;
  const flags = casualties.flags.length;
  const heldLink = may(session, "command") ? href("command", "held") : undefined;
  const warnings = [
    flags > 0 && [texts.flags(flags), at ? undefined : href("casualties", incident.id)],
    held > 0 && [texts.held(held), heldLink],
  ].filter((warning) => !!warning);
  return warnings.map(([text, link]) =>
    link ? (
      <a class="button board-warning" href={link} key={link}>
        {text} <span aria-hidden="true">›</span>
      </a>
    ) : (
      <p class="notice warning" key={text}>
        {text}
      </p>
    ),
  );
}

export function Places({ plan, board }: View) {
  const { by_place, by_colour } = board.casualties;
  const name = (place: string) =>
    place === "in_transit" || place === "evacuated"
      ? texts[place]
      : (byId(plan.posts, place)?.short ?? place);
  const rows = Object.entries(by_place).map(([place, counts]) => [name(place), counts] as const);
  return (
    <table class="board-places" aria-label={texts.places}>
      <thead>
        <tr>
          <th scope="col">{texts.place}</th>
          {COLOURS.map((colour) => (
            <th scope="col" class="triage" data-colour={colour} key={colour}>
              <div aria-hidden="true">{SHAPES[colour]}</div>
              <span>{colourNames[colour]}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[[texts.total, by_colour] as const, ...rows].map(([label, counts]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {COLOURS.map((colour) => (
              <td key={colour} class={counts[colour] ? undefined : "muted"}>
                {counts[colour] ? <b>{counts[colour]}</b> : 0}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
