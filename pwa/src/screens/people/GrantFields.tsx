import { useState } from "preact/hooks";
import { may, type Session } from "../../app/session.ts";
import { say } from "../../i18n/language.ts";
import { roleNames } from "../../i18n/roles.ts";
import type { Role } from "../../state/events.ts";
import { byId } from "../../state/plan.ts";
import type { Grant } from "./api.ts";
import { listOwnUnits, listTeams } from "./names.ts";
import { people, roleHelp } from "./texts.ts";

interface Props {
  session: Session;
  grant: Grant;
  /** Phones and invites, whose teams are offered beside the plan's. */
  known: Grant[];
  onChange(grant: Grant): void;
}

/** No team is called this, since the server trims names. */
const OTHER = " ";

/** Unit, team and role, offering only what this phone may grant. */
export function GrantFields({ session, grant, known, onChange }: Props) {
  const [chosen, setTyping] = useState(false);
  const units = listOwnUnits(session);
  const teams = listTeams(byId(units, grant.unit), known);
  // A draft may bring back a team that was typed.
  const typing = chosen || (!!grant.team && !teams.includes(grant.team));
  const roles = (Object.keys(roleNames) as Role[]).filter((role) => may(session, role));
  const chooseTeam = (team: string, unit = grant.unit) => {
    setTyping(team === OTHER);
    onChange({ ...grant, unit, team: team.trim() || null });
  };
  return (
    <>
      <label>
        {people.unit}
        <select required value={grant.unit} onChange={(e) => chooseTeam("", e.currentTarget.value)}>
          {!byId(units, grant.unit) && <option value={grant.unit}>{people.chooseUnit}</option>}
          {units.map(({ id, name }) => (
            <option key={id} value={id}>
              {say(name)}
            </option>
          ))}
        </select>
      </label>
      <label>
        {people.team}
        <select
          value={typing ? OTHER : (grant.team ?? "")}
          onChange={(event) => chooseTeam(event.currentTarget.value)}
        >
          <option value="">{people.noTeam}</option>
          {teams.map((team) => (
            <option key={team} value={team}>
              {team}
            </option>
          ))}
          <option value={OTHER}>{people.otherTeam}</option>
        </select>
        <span class="muted">{people.teamHelp}</span>
      </label>
      {typing && (
        <label>
          {people.teamName}
          <input
            required
            maxLength={100}
            value={grant.team ?? ""}
            onFocus={() => setTyping(true)}
            onInput={(event) => onChange({ ...grant, team: event.currentTarget.value })}
          />
        </label>
      )}
      <label>
        {people.role}
        <select
          value={grant.role}
          onChange={(event) => onChange({ ...grant, role: event.currentTarget.value as Role })}
        >
          {roles.map((role) => (
            <option key={role} value={role}>
              {roleNames[role]}
            </option>
          ))}
        </select>
        <span class="muted">{roleHelp[grant.role]}</span>
      </label>
    </>
  );
}
