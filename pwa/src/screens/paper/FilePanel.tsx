import { useState } from "preact/hooks";
import type { Session } from "../../app/session.ts";
import { Entering } from "./reading/Entering.tsx";
import { type Form, SheetFields } from "./SheetFields.tsx";
import type { Subject } from "./subject.ts";
import { paper } from "./texts.ts";

const LARGEST = 2 * 1024 * 1024;

interface Chosen {
  file?: string;
  failure?: "tooLarge" | "unreadable";
}

function readFile(file: File): Promise<Chosen> {
  return new Promise((resolve) => {
    if (file.size > LARGEST) return resolve({ failure: "tooLarge" });
    const reader = new FileReader();
    reader.onload = () => resolve({ file: String(reader.result).split(",")[1] ?? "" });
    reader.onerror = () => resolve({ failure: "unreadable" });
    reader.readAsDataURL(file);
  });
}

export function FilePanel({ session, subject }: { session: Session; subject?: Subject }) {
  const [form, setForm] = useState<Form>({});
  const [{ file, failure, name }, setChosen] = useState<Chosen & { name?: string }>({});
  const choose = async (input: HTMLInputElement) => {
    const chosen = input.files?.[0];
    if (chosen) setChosen({ name: chosen.name, ...(await readFile(chosen)) });
    // Or else choosing the same file again, once it is corrected, would not read it again.
    input.value = "";
  };
  const reset = () => {
    setChosen({});
    setForm({});
  };
  const sheet = file === undefined ? undefined : { ...form, file };
  return (
    <Entering session={session} subject={subject} sheet={sheet} onNext={reset}>
      <p>{paper.fileHelp}</p>
      <label class="button paper-file">
        {name ?? paper.chooseFile}
        <input
          type="file"
          class="visually-hidden"
          aria-label={paper.chooseFile}
          onChange={(event) => choose(event.currentTarget)}
        />
      </label>
      {failure && (
        <p class="notice warning" role="alert">
          {paper[failure]}
        </p>
      )}
      <SheetFields plan={session.plan} form={form} optional onChange={setForm} />
    </Entering>
  );
}
