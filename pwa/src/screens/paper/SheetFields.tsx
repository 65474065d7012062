import { say } from "../../i18n/language.ts";
import type { Plan } from "../../state/plan.ts";
import { Choices } from "../../ui/Choices.tsx";
import { paper } from "./texts.ts";

/** What a sheet says of all its counts. */
export interface Form {
  post?: string;
  direction?: string;
  destination?: string;
  remains?: boolean;
  day?: string;
  start?: string;
  end?: string;
  counter?: string;
  number?: string;
}

interface Props {
  plan: Plan;
  form: Form;
  /** A file may give the post and the direction itself. */
  optional?: boolean;
  onChange(form: Form): void;
}

export function SheetFields({ plan, form, optional, onChange }: Props) {
  const set = (change: Form) => onChange({ ...form, ...change });
  const open = optional ? [[undefined, paper.fromFile] as const] : [];
  const field = (key: "day" | "start" | "end" | "counter" | "number", label: string) => (
    <label>
      {label}
      <input
        {...(key === "day" ? { type: "date" } : { type: "text" })}
        inputMode={key === "counter" ? "text" : "decimal"}
        maxLength={100}
        value={form[key] ?? ""}
        onInput={(event) => set({ [key]: event.currentTarget.value || undefined })}
      />
    </label>
  );
  return (
    <>
      <Choices<string | undefined>
        label={paper.post}
        options={[...open, ...plan.posts.map(({ id, short }) => [id, short] as const)]}
        value={form.post}
        onChange={(post) => set({ post })}
      />
      <Choices<string | undefined>
        label={paper.direction}
        options={[...open, ["in", paper.in], ["out", paper.out]]}
        value={form.direction}
        onChange={(direction) => set({ direction })}
      />
      {(form.post === "SSL" || form.remains) && (
        <Choices
          label={paper.counted}
          options={[
            [false, paper.people],
            [true, paper.remains],
          ]}
          value={!!form.remains}
          onChange={(remains) => set({ remains })}
        />
      )}
      {form.direction === "out" && (
        <label>
          {paper.destination}
          <select
            value={form.destination ?? ""}
            onChange={(event) => set({ destination: event.currentTarget.value || undefined })}
          >
            <option value="">{paper.notKnown}</option>
            {[...plan.posts, ...plan.destinations].map(({ id, name }) => (
              <option key={id} value={id}>
                {say(name)}
              </option>
            ))}
          </select>
        </label>
      )}
      <details>
        <summary>{paper.more}</summary>
        <div class="paper-columns">
          {field("start", paper.start)}
          {field("end", paper.end)}
          {field("day", paper.firstDay)}
          {field("counter", paper.counter)}
          {field("number", paper.number)}
        </div>
      </details>
    </>
  );
}
