import { readNow, type Session } from "../../../app/session.ts";
import { say } from "../../../i18n/language.ts";
import { EXITS } from "../../../state/count/counts.ts";
import { hospital as texts } from "../../hospitals/texts.ts";
import { returnToPad } from "../back.ts";
import { listPosts, type Station, saveStation } from "../station.ts";
import { count } from "../texts.ts";

export function StationPage({ session, station }: { session: Session; station?: Station }) {
  const start = async (post: string, hospital?: boolean) => {
    const direction = EXITS.includes(post) ? "out" : "in";
    if (post !== station?.post) {
      await saveStation(session, { post, hospital, direction, time: readNow(session.account) });
    }
    returnToPad();
  };
  return (
    <>
      <h1>{count.choosePost}</h1>
      <div class="choices count-places">
        {listPosts(session).map(({ id, short, name }) => (
          <button
            type="button"
            key={id}
            aria-pressed={id === station?.post}
            onClick={() => start(id)}
          >
            <span>
              <b>{short}</b> · {say(name)}
            </span>
          </button>
        ))}
      </div>
      {session.plan.destinations.length > 0 && <h2>{texts.atHospital}</h2>}
      <div class="choices count-places">
        {session.plan.destinations.map(({ id, name }) => (
          <button
            type="button"
            key={id}
            aria-pressed={id === station?.post}
            onClick={() => start(id, true)}
          >
            {say(name)}
          </button>
        ))}
      </div>
    </>
  );
}
