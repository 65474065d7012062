import "./PaperScreen.css";
import { useState } from "preact/hooks";
import { may } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { formatTime } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { Choices } from "../../ui/Choices.tsx";
import type { ScreenProps } from "../screen.ts";
import { ExportPanel } from "./ExportPanel.tsx";
import { FilePanel } from "./FilePanel.tsx";
import { HandPanel } from "./HandPanel.tsx";
import { PrintPanel } from "./PrintPanel.tsx";
import { useSubject } from "./subject.ts";
import { paper } from "./texts.ts";

type Task = "print" | "hand" | "file" | "export";

export default function PaperScreen({ session, args }: ScreenProps) {
  const subject = useSubject(session, args[0]);
  const [chosen, setTask] = useState<Task>("print");
  const tasks: Task[] = ["print"];
  if (may(session, "counter")) tasks.push("hand", "file");
  if (may(session, "chief") && subject?.id) tasks.push("export");
  const task = tasks.includes(chosen) ? chosen : "print";
  // A preview belongs to its incident, and must not outlive a change to another.
  const props = { session, subject, key: `${subject?.id} ${subject?.exercise}` };
  return (
    <>
      <div class="stack paper-part">
        <h1>{screenNames.paper}</h1>
        {subject?.id && (
          <p>
            {subject.exercise && <span class="exercise">{common.exercise}</span>}{" "}
            {paper.incident(formatTime(session.plan, subject.opened))}
          </p>
        )}
        {args[0] && !subject && <p class="notice warning">{paper.unknownIncident}</p>}
        {tasks.length > 1 ? (
          <Choices
            label={paper.task}
            options={tasks.map((name) => [name, paper[name]] as const)}
            value={task}
            onChange={setTask}
          />
        ) : (
          <p class="muted">{paper.needsCounter}</p>
        )}
      </div>
      {task === "print" && <PrintPanel {...props} />}
      {task === "hand" && <HandPanel {...props} />}
      {task === "file" && <FilePanel {...props} />}
      {task === "export" && subject?.id && <ExportPanel session={session} incident={subject.id} />}
    </>
  );
}
