import { useState } from "preact/hooks";
import { download } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import { describeError } from "../../i18n/common.ts";
import { language } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import { findPath } from "./model.ts";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

const FILES = [
  ["csv", "casualties.csv"],
  ["xlsx", "casualties.xlsx"],
  ["log", "log.json"],
  ["cap", "cap.xml"],
] as const;

export function replayHref(incident: string, at: string): string {
  return `${href("board", incident)}?at=${at}`;
}

/** `following` is true where the board shows whichever incident is current. */
export function Links({ view, following }: { view: View; following: boolean }) {
  const { session, board } = view;
  const { id } = board.incident;
  const [error, setError] = useState<unknown>();
  const save = (name: string) => {
    setError(undefined);
    const query = name.startsWith("casualties") ? { lang: language.value } : {};
    download(session, findPath(id, name, query)).catch(setError);
  };
  const links = [
    [screenNames.casualties, href("casualties", id)],
    [screenNames.answers, href("answers", id)],
    [screenNames.paper, href("paper", id)],
    [texts.report, href("board", id, "report")],
    [texts.replay, replayHref(id, board.incident.opened)],
    [texts.wall, following ? href("board", "wall") : href("board", id, "wall")],
    [screenNames.incidents, href("incidents")],
  ];
  return (
    <details class="board-links no-print">
      <summary>{texts.files}</summary>
      <div class="row">
        {links.map(([text, link]) => (
          <a class="button" href={link} key={link}>
            {text}
          </a>
        ))}
        {FILES.map(([text, name]) => (
          <button type="button" key={name} onClick={() => save(name)}>
            {texts[text]}
          </button>
        ))}
      </div>
      {!!error && (
        <p class="notice warning" role="alert">
          {describeError(error)}
        </p>
      )}
    </details>
  );
}
