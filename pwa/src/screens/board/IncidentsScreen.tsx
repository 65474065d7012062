import { useRemote } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import { common, describeError } from "../../i18n/common.ts";
import { formatDate } from "../../i18n/format.ts";
import { say } from "../../i18n/language.ts";
import { screenNames } from "../../i18n/screens.ts";
import type { Text } from "../../state/plan.ts";
import type { ScreenProps } from "../screen.ts";
import { Age } from "./Age.tsx";
import type { Outline } from "./model.ts";
import { ExerciseMark, listFacts } from "./Title.tsx";
import { board as texts } from "./texts.ts";

type Listed = Outline & { level_name?: Text; scope_name?: Text };

export default function IncidentsScreen({ session }: ScreenProps) {
  const { plan } = session;
  const path = `/plans/${plan.id}/incidents`;
  const { value, time, error } = useRemote<{ incidents: Listed[] }>(session, path);
  return (
    <>
      <h1>{screenNames.incidents}</h1>
      {time ? (
        <Age session={session} time={time} error={error} />
      ) : (
        <p role="status">{error ? describeError(error) : texts.loading}</p>
      )}
      {value?.incidents.length === 0 && <p class="notice">{texts.noIncidents}</p>}
      <ul class="stack">
        {value?.incidents.map((incident) => (
          <li key={incident.id}>
            <a class="button board-row" href={href("board", incident.id)}>
              <b>
                {formatDate(plan, incident.opened)} · {say(incident.level_name) || incident.level}
              </b>
              <span class="board-status">
                <ExerciseMark incident={incident} />
                {incident.open && <b class="board-mark">{texts.open}</b>}
                {listFacts(plan, incident, say(incident.scope_name))}
                {typeof incident.on_board === "number" && ` · ${common.onBoard(incident.on_board)}`}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}
