import { useRemote } from "../../app/remote.ts";
import { describeError } from "../../i18n/common.ts";
import type { CasualtiesAnswer } from "../casualties/answer.ts";
import { FlowPicture } from "../casualties/charts/FlowPicture.tsx";
import { Age } from "./Age.tsx";
import { findPath } from "./model.ts";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

/** This answer is far larger than the board's, so it is fetched less often. */
const PACE = 5000;

export function Flow({ session, plan, board: { incident, at } }: View) {
  const path = findPath(incident.id, "casualties", { at });
  const options = { passing: !!at, pace: PACE };
  const { value, time, error } = useRemote<CasualtiesAnswer>(session, path, options);
  return (
    <section class="card board-flow">
      <h2>{texts.flow}</h2>
      {time && !at && <Age session={session} time={time} error={error} />}
      {value ? (
        <FlowPicture plan={plan} answer={value} />
      ) : (
        <p>{error ? describeError(error) : texts.loading}</p>
      )}
    </section>
  );
}
