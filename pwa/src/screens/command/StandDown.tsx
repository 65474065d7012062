import { useState } from "preact/hooks";
import { href } from "../../app/router.ts";
import { countUnaccounted } from "../../state/activation.ts";
import { listResources } from "../../state/resources.ts";
import { listLost } from "../../state/situation.ts";
import { scene } from "../scene/texts.ts";
import { Field } from "./Field.tsx";
import { type PageProps, Send } from "./parts.tsx";
import { command } from "./texts.ts";

function describeGap(unaccounted: number | undefined): string {
  if (unaccounted === undefined) return command.unaccountedUnknown;
  return unaccounted < 0 ? command.surplus(-unaccounted) : command.unaccounted(unaccounted);
}

export function StandDown(props: PageProps) {
  const { incident } = props;
  const [text, setText] = useState("");
  const reason = text.trim();
  // With entries that the server lacks, the board has another figure.
  const differs = listLost(props.session.log, props.session.situation).length > 0;
  const unaccounted = countUnaccounted(incident);
  const clear = unaccounted === 0 && !differs;
  const out = listResources(incident.events).filter(({ status }) => status !== "released");
  const usual = incident.exercise ? command.exerciseOver : command.landed;
  const ready = clear || !!reason;
  return (
    <>
      <p class={clear ? "notice" : "notice alarm"}>{describeGap(unaccounted)}</p>
      {differs && <p class="notice alarm">{command.boardDiffers}</p>}
      {out.length > 0 && (
        <a class="button" href={href("resources")}>
          {scene.notReleased(out.length)}
        </a>
      )}
      <Field label={command.reason} kind="words" value={text} onChange={setText} />
      <button type="button" onClick={() => setText(usual)}>
        {usual}
      </button>
      <Send {...props} action={ready && { type: "incident.close", data: reason ? { reason } : {} }}>
        {ready ? command.close : command.reasonNeeded}
      </Send>
    </>
  );
}
