import { describeError } from "../../i18n/common.ts";
import { FlowPicture } from "../casualties/charts/FlowPicture.tsx";
import { SLOW_PACE, useCasualties } from "../casualties/sources.ts";
import { Age } from "./Age.tsx";
import { board as texts } from "./texts.ts";
import type { View } from "./useBoard.ts";

export function Flow({ session, plan, board: { incident, at } }: View) {
  const { value, time, error } = useCasualties(session, incident.id, { at, pace: SLOW_PACE });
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
