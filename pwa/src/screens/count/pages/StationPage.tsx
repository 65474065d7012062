import { useState } from "preact/hooks";
import { go } from "../../../app/router.ts";
import { readNow, type Session } from "../../../app/session.ts";
import { say } from "../../../i18n/language.ts";
import type { Direction } from "../../../state/count/model.ts";
import { Choices } from "../../../ui/Choices.tsx";
import { listPosts, type Station, saveStation } from "../station.ts";
import { count } from "../texts.ts";

export function StationPage({ session, station }: { session: Session; station?: Station }) {
  const [post, setPost] = useState(station?.post);
  const [direction, setDirection] = useState(station?.direction);
  const start = async () => {
    if (!post || !direction) return;
    await saveStation(session, { post, direction, time: readNow(session.account) });
    go("count");
  };
  return (
    <>
      <h1>{count.choosePost}</h1>
      <div class="count-options">
        <Choices
          label={count.post}
          options={listPosts(session).map(({ id, short, name }) => [id, `${short} · ${say(name)}`])}
          value={post}
          onChange={setPost}
        />
      </div>
      <div class="thumb stack count-foot">
        <Choices<Direction>
          label={count.direction}
          options={[
            ["in", count.arriving],
            ["out", count.leaving],
          ]}
          value={direction}
          onChange={setDirection}
        />
        <button type="button" class="primary" disabled={!post || !direction} onClick={start}>
          {count.start}
        </button>
      </div>
    </>
  );
}
