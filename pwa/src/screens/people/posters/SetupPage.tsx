/** Many posters at once: an admin's for the units, and a chief's for their own teams. */

import { useDraft } from "../../../app/drafts.ts";
import { may, type Session } from "../../../app/session.ts";
import { say } from "../../../i18n/language.ts";
import { roleNames } from "../../../i18n/roles.ts";
import type { Role } from "../../../state/events.ts";
import type { Grant } from "../api.ts";
import { listOwnUnits, listTeams } from "../names.ts";
import { roleHelp } from "../texts.ts";
import { MakeForm } from "./MakeForm.tsx";
import { setup } from "./texts.ts";

const ROLES = ["member", "counter", "chief"] as const;

interface Props {
  session: Session;
  known: Grant[];
  /** Units that start unticked. */
  passed: string[];
  onMade(): void;
}

interface Choice {
  roles: Role[];
  passed: string[];
  /** A chief's teams, one to a line. */
  lines?: string;
}

export function SetupPage({ session, known, passed, onMade }: Props) {
  const isAdmin = may(session, "admin");
  const key = `posters ${session.device.id} ${passed.length > 0}`;
  const [choice, change, clear] = useDraft<Choice>(key, { roles: ["chief", "member"], passed });
  const units = listOwnUnits(session).map((unit) => {
    const teams = choice.lines === undefined ? listTeams(unit, known) : readLines(choice.lines);
    // One team that somebody added does not mean that the whole unit is in teams.
    const divided = (isAdmin ? (unit.teams ?? []) : teams).length > 0;
    return { ...unit, teams, copies: divided ? teams : [null, ...teams] };
  });
  const wanted = units
    .filter(({ id }) => !choice.passed.includes(id))
    .flatMap(({ id, copies }) =>
      choice.roles.flatMap((role) =>
        (role === "chief" ? [null] : copies).map((team) => ({ unit: id, team, role })),
      ),
    );
  const finish = () => {
    clear();
    onMade();
  };
  const unitTicks = isAdmin && (
    <fieldset class="stack">
      <legend>{setup.units}</legend>
      <div class="row people-form">
        <button type="button" onClick={() => change({ passed: [] })}>
          {setup.all}
        </button>
        <button type="button" onClick={() => change({ passed: units.map(({ id }) => id) })}>
          {setup.none}
        </button>
      </div>
      <div class="people-grid people-path">
        {units.map(({ id, name, teams }) => (
          <Tick
            key={id}
            name={say(name)}
            help={teams.join(" · ")}
            checked={!choice.passed.includes(id)}
            onChange={() => change({ passed: toggle(choice.passed, id) })}
          />
        ))}
      </div>
    </fieldset>
  );
  return (
    <MakeForm
      last={unitTicks}
      session={session}
      wanted={wanted}
      label={setup.make(wanted.length)}
      onMade={finish}
    >
      <h1>{setup.title}</h1>
      {!isAdmin && (
        <label class="people-form">
          {setup.teams}
          <textarea
            rows={4}
            value={choice.lines ?? units[0]?.teams.join("\n")}
            onInput={(event) => change({ lines: event.currentTarget.value })}
          />
          <span class="muted">{setup.teamsHelp}</span>
        </label>
      )}
      <fieldset>
        <legend>{setup.roles}</legend>
        <div class="people-grid people-path">
          {ROLES.map((role) => (
            <Tick
              key={role}
              name={roleNames[role]}
              help={roleHelp[role]}
              checked={choice.roles.includes(role)}
              onChange={() => change({ roles: toggle(choice.roles, role) })}
            />
          ))}
        </div>
        <p class="muted">{setup.rolesHelp}</p>
      </fieldset>
    </MakeForm>
  );
}

function Tick(props: { name: string; help: string; checked: boolean; onChange(): void }) {
  return (
    <label class="people-check">
      <input type="checkbox" checked={props.checked} onChange={props.onChange} />
      <span>
        <b>{props.name}</b> <span class="muted">{props.help}</span>
      </span>
    </label>
  );
}

function toggle<Value>(values: Value[], value: Value): Value[] {
  return values.includes(value) ? values.filter((other) => other !== value) : [...values, value];
}

function readLines(text: string): string[] {
  const lines = text.split("\n").map((line) => line.trim().replace(/\s+/g, " "));
  const keys = lines.map((line) => line.toLowerCase());
  return lines.filter((line, index) => line && keys.indexOf(line.toLowerCase()) === index);
}
