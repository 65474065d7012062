/** A tag, typed or scanned, and one tap on a colour. */

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { record } from "../../../app/actions.ts";
import { findDoubt, isAbsent } from "../../../state/count/doubts.ts";
import type { CountData } from "../../../state/count/model.ts";
import { fitsShapes } from "../../../state/count/shapes.ts";
import type { Colour } from "../../../state/count/tags.ts";
import { BOUNCE } from "../bounce.ts";
import { counting, type Desk, takeNumber } from "../station.ts";
import { count } from "../texts.ts";
import { Colours } from "./Colours.tsx";
import type { Draft } from "./draft.ts";
import { Hint, isRepeat } from "./Hint.tsx";
import { Pad } from "./Pad.tsx";
import { Question } from "./Question.tsx";
import { findProblem, readEntered } from "./reading.ts";

export function CountPad(props: { desk: Desk; draft: Draft; top: ComponentChildren }) {
  const { desk, draft } = props;
  const { session, station, known, whole } = desk;
  const { post, direction, trip } = station;
  const [allColours, setAllColours] = useState(false);
  const counted = useRef(performance.now());
  const describe = (colour: Colour): CountData => ({
    ...readEntered(desk, draft.now),
    ...{ colour, post, direction },
    ...trip,
  });

  // The draft is emptied before the save starts. A glove's second tap so finds nothing to count,
  // and no timer is needed that could swallow the next person.
  const pickColour = async (colour: Colour, confirmed = false) => {
    const entered = draft.now;
    const problem = findProblem(readEntered(desk, entered));
    if (problem) {
      const bounced = !entered.tag && performance.now() - counted.current < BOUNCE;
      return bounced || draft.change({ warning: problem });
    }
    const data = describe(colour);
    if (!confirmed && findDoubt(known, data, whole)) {
      navigator.vibrate?.([100, 60, 100]);
      return draft.change({ asked: colour, offered: false, warning: undefined });
    }
    if (!data.tag && !data.remains && direction === "in") data.number = takeNumber(desk);
    counted.current = performance.now();
    draft.clear();
    setAllColours(false);
    if (!(await record(session, counting(data)))) {
      const warning = count.notSaved(data.tag ?? count.noTag);
      return draft.change({ ...(draft.empty && entered), warning });
    }
    navigator.vibrate?.(30);
    const warning = reviewCount(desk, data);
    if (warning && !draft.now.warning) draft.change({ warning });
  };

  const { asked } = draft.state.value;
  const reading = readEntered(desk, draft.now);
  const frame = { desk, draft, reading, direction };
  const question = asked && (
    <Question
      draft={draft}
      data={describe(asked)}
      doubt={findDoubt(known, describe(asked), whole)}
      onConfirm={() => draft.now.asked && pickColour(draft.now.asked, true)}
    />
  );
  const hint = <Hint {...frame}>{advise(desk, draft, reading.remains)}</Hint>;
  return (
    <Pad {...frame} top={props.top} hint={hint} question={question}>
      <Colours
        blackOnly={reading.remains || (post === "SSL" && !allColours)}
        onPick={(colour) => pickColour(colour)}
        onOther={reading.remains ? undefined : () => setAllColours(true)}
      />
    </Pad>
  );
}

function advise({ known, station, whole }: Desk, draft: Draft, remains?: boolean): string {
  const { tag, untagged, bystander } = draft.now;
  if (bystander && !untagged) return count.markTag;
  if (draft.empty) return remains ? count.howToRemains : count.howTo;
  // Another phone may well have counted them in, so a member is told and not asked.
  const unseen = !whole && tag && station.direction === "out" && isAbsent(known, tag, station.post);
  return unseen ? count.notSeen : "";
}

/** What is worth a second look after the save. Another colour is a reassessment, and normal. */
function reviewCount({ session, known }: Desk, data: CountData): string | undefined {
  const { tag, remains, colour, post, direction } = data;
  if (!tag || remains) return undefined;
  const shapes = session.plan.tags?.shapes ?? [];
  if (!fitsShapes(tag, shapes)) return count.oddCounted(tag, shapes.join(", "));
  const before = known.findLatest(tag);
  const twice = isRepeat(before, post, direction) && before?.data.colour === colour;
  return twice ? count.twice(tag) : undefined;
}
