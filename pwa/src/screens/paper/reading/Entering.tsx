import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { record, retracting } from "../../../app/actions.ts";
import { call } from "../../../app/remote.ts";
import type { Session } from "../../../app/session.ts";
import { common, describeError } from "../../../i18n/common.ts";
import { useTap } from "../../../ui/useTap.ts";
import type { Subject } from "../subject.ts";
import { paper } from "../texts.ts";
import type { Corrections } from "./corrections.ts";
import { Preview } from "./Preview.tsx";
import { ReadTable } from "./ReadTable.tsx";
import type { Review } from "./review.ts";
import { reading } from "./texts.ts";

interface Props {
  session: Session;
  subject?: Subject;
  /** The request's body, once there is something to send. */
  sheet?: { file?: string; table?: string[][] };
  /** The fields in which the sheet is given. */
  children: ComponentChildren;
  onNext(): void;
}

interface Step {
  name: "preview" | "entered" | "undone";
  review: Review;
  /** What was previewed is what is entered, whatever was typed while the server answered. */
  body: { anyway: string[]; file?: string } & Partial<Corrections>;
}

/** A sheet's way into the log: its fields, a preview, and then the result with its undo. */
export function Entering({ session, subject, sheet, children, onNext }: Props) {
  const [step, setStep] = useState<Step>();
  const [state, setState] = useState<{ busy?: Step["body"]; error?: unknown }>({});
  // Corrections outlive a step back to choose the post, but not a change of file.
  const previewed = useRef<Step["body"] | undefined>(undefined);
  const latest = useRef<Step["body"] | undefined>(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
    heading.current?.scrollIntoView();
  }, [step?.name]);
  const tap = useTap();
  const incident = subject?.id;

  const send = async (name: Step["name"], body: Step["body"]) => {
    latest.current = body;
    setState({ busy: body });
    try {
      const path = `/incidents/${incident}/paper${name === "preview" ? "/preview" : ""}`;
      const review = await call<Review>(session, path, { body: { ...body, skip_errors: true } });
      if (latest.current !== body) return;
      previewed.current = body;
      setStep({ name, review, body });
      setState({});
    } catch (error) {
      if (latest.current === body) setState({ error });
    }
  };
  const failure = !!state.error && (
    <p class="notice warning" role="alert">
      {describeError(state.error)} {paper.retry}
    </p>
  );
  const main = (label: string, work?: () => unknown) => (
    <button
      type="button"
      class="primary"
      disabled={!work || !!state.busy}
      onClick={work && tap(work)}
    >
      {state.busy ? paper.waiting : label}
    </button>
  );

  if (!step) {
    const { file, columns, rows } = previewed.current ?? {};
    const kept = file && file === sheet?.file ? { columns, rows } : {};
    const preview =
      incident && sheet ? () => send("preview", { ...sheet, ...kept, anyway: [] }) : undefined;
    return (
      <div class="stack paper-part">
        {!incident && <p class="notice warning">{paper.needsIncident}</p>}
        {children}
        <div class={preview ? "stack thumb" : "stack"}>
          {failure}
          {main(paper.preview, preview)}
        </div>
      </div>
    );
  }

  const { name, review, body } = step;
  const { new: fresh = 0, added = 0 } = review.totals;
  const faulty = review.problems.some(({ error }) => error);
  const undo = async () => {
    const lines = review.counts.filter(({ status }) => status === "added");
    const saved = await record(
      session,
      ...lines.map((line) => ({ ...retracting(line), incident })),
    );
    if (saved) setStep({ ...step, name: "undone" });
  };
  const next = () => {
    onNext();
    previewed.current = undefined;
    setStep(undefined);
  };
  const asked = state.busy ?? body;
  const tables = name === "preview" && body.file ? (review.tables ?? []) : [];
  const titles = { preview: paper.notYet, entered: paper.entered(added), undone: paper.undone };
  return (
    <div class={tables.length ? "stack paper-part paper-wide" : "stack paper-part"}>
      <h2 ref={heading} tabIndex={-1} class="notice">
        {name === "preview" && !fresh && !faulty ? paper.nothingNew : titles[name]}
      </h2>
      {name !== "undone" && (
        <Preview
          plan={session.plan}
          review={review}
          anyway={body.anyway}
          onAnyway={
            name === "preview" ? (anyway) => send("preview", { ...asked, anyway }) : undefined
          }
        >
          {tables.length > 0 && (
            <>
              <h3>{reading.title}</h3>
              <p class="muted">{reading.help}</p>
              {tables.map((_, index) => (
                <ReadTable
                  key={index}
                  plan={session.plan}
                  review={review}
                  index={index}
                  corrections={{ columns: asked.columns ?? [], rows: asked.rows ?? [] }}
                  onCorrect={(corrections) => send("preview", { ...asked, ...corrections })}
                />
              ))}
            </>
          )}
        </Preview>
      )}
      {name !== "preview" && subject?.closed && <p class="muted">{paper.undoLate}</p>}
      {name === "entered" && added > 0 && (
        <button type="button" onClick={tap(undo)}>
          {common.undo}
        </button>
      )}
      <div class="stack thumb">
        {failure}
        <div class="row">
          <button type="button" disabled={!!state.busy} onClick={() => setStep(undefined)}>
            {paper.change}
          </button>
          {name === "preview" && fresh
            ? main((faulty ? paper.enterRest : paper.enter)(fresh), () => send("entered", body))
            : name !== "undone" && !faulty && main(paper.next, next)}
        </div>
      </div>
    </div>
  );
}
