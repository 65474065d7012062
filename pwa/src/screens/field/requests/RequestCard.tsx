import { type Action, record, retracting } from "../../../app/actions.ts";
import { useDraft } from "../../../app/drafts.ts";
import { common } from "../../../i18n/common.ts";
import { formatTime, nameOf, nameTeam } from "../../../i18n/format.ts";
import { isPending, type Reply, type Request } from "../../../state/field/requests.ts";
import { Field } from "../../command/Field.tsx";
import { describeAge, leads, type Scene } from "../shared.ts";
import { asking } from "../texts.ts";
import { describeState, nameRequest } from "./words.ts";

interface Props {
  scene: Scene;
  request: Request;
  /** The whole list's, since an answer may move another request under the finger. */
  tap(work: () => unknown): () => void;
}

export function RequestCard({ scene, request, tap }: Props) {
  const { session, plan, incident } = scene;
  const { event, answer, state } = request;
  const [draft, change, clear] = useDraft(`request ${event.id}`, { note: "" });
  const { text, warns } = describeState(scene, request);
  const own = event.author.phone === session.device.phone;
  const answers = !own && isPending(request) && leads(scene, "chief");
  const note = draft.note.trim();
  const offer = (label: string, action: Action, primary = false) => (
    <button
      type="button"
      class={primary ? "primary" : undefined}
      onClick={tap(async () => (await record(session, { ...action, incident })) && note && clear())}
    >
      {label}
    </button>
  );
  const reply = (state: Reply) => ({
    type: "request.answer",
    data: { request: event.id, state, ...(note && { note }) },
  });
  const from = [nameTeam(plan, event.author), nameOf(plan.checklists, event.data.area)];
  return (
    <li class="card field-card">
      <h3>
        {event.data.urgent && `⚠ ${asking.urgent}: `}
        {nameRequest(request)}
      </h3>
      <p class="muted">{[...from, describeAge(scene, event)].filter(Boolean).join(" · ")}</p>
      <p class={warns ? "notice warning" : undefined} role={own ? "status" : undefined}>
        <b>{text}</b>
        {answer && <span>{` ${answer.author.name} ${formatTime(plan, answer.time)}`}</span>}
        {answer?.data.note && <span>{` · ${answer.data.note}`}</span>}
      </p>
      {answers && (
        <details open={!!note}>
          <summary>{asking.note}</summary>
          <Field label={asking.note} value={draft.note} onChange={(note) => change({ note })} />
        </details>
      )}
      <div class="row">
        {answers && state === "open" && offer(asking.coming, reply("coming"), true)}
        {answers && offer(asking.decline, reply("declined"))}
        {(own || answers) && isPending(request) && offer(asking.done, reply("done"))}
        {own && state === "open" && offer(common.undo, retracting(event))}
        {answer?.author.phone === session.device.phone &&
          offer(asking.undoAnswer, retracting(answer))}
      </div>
    </li>
  );
}
