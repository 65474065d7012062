/** `#/resources`; then `new`, `mine` or `edit/ID` for the form. */

import "./ResourcesScreen.css";
import { useEffect } from "preact/hooks";
import { href } from "../../app/router.ts";
import { followTopic } from "../../app/syncing.ts";
import { formatTime } from "../../i18n/format.ts";
import { screenNames } from "../../i18n/screens.ts";
import { FIGURES, isRegistration, listResources, type Resource } from "../../state/resources.ts";
import { NoSituation } from "../list/NoSituation.tsx";
import type { ScreenProps } from "../screen.ts";
import { ResourceForm } from "./ResourceForm.tsx";
import { ResourceRow } from "./ResourceRow.tsx";
import { scene, statusNames } from "./texts.ts";

const STATUSES = ["waiting", "en_route", "assigned", "released"] as const;

export default function ResourcesScreen({ session, args: [page, id] }: ScreenProps) {
  const { situation, device, plan, account } = session;
  useEffect(() => followTopic("scene:resources"), []);
  if (!situation) return <NoSituation session={session} />;
  const all = listResources(situation.events);
  const edited = page === "edit" ? all.find((resource) => resource.id === id) : undefined;
  if (edited || page === "new" || page === "mine") {
    return (
      <ResourceForm key={page} session={session} all={all} edited={edited} own={page === "mine"} />
    );
  }
  const isMine = ({ call_sign, events }: Resource) =>
    call_sign === device.team ||
    events.some(
      (e) => isRegistration(e) && e.data.status === "en_route" && e.author.phone === device.phone,
    );
  const mine = all.filter(isMine);
  const having = (status: string) => all.filter((resource) => resource.status === status);
  const section = (title: string, resources: Resource[]) =>
    resources.length > 0 && (
      <section class="stack" key={title}>
        <h2>{title}</h2>
        {resources.map((resource) => (
          <ResourceRow key={resource.id} session={session} resource={resource} />
        ))}
      </section>
    );
  return (
    <>
      <h1>{screenNames.resources}</h1>
      {account.lastSync > 0 && (
        <p class="muted">{scene.asOf(formatTime(plan, account.lastSync))}</p>
      )}
      {section(scene.myTeam, mine)}
      {mine.length === 0 && (
        <a class="button" href={href("resources", "mine")}>
          {scene.onTheWay}
        </a>
      )}
      {all.length === 0 ? <p>{scene.none}</p> : <Totals free={having("waiting")} />}
      {all.length > 0 && <b>{scene.notReleased(all.length - having("released").length)}</b>}
      <div class="resources">
        {STATUSES.map((status) =>
          section(`${statusNames[status]} (${having(status).length})`, having(status)),
        )}
      </div>
      <a class="button primary thumb" href={href("resources", "new")}>
        {scene.checkIn}
      </a>
    </>
  );
}

function Totals({ free }: { free: Resource[] }) {
  const lacking = FIGURES.filter((key) => free.some(({ facts }) => facts[key] === undefined));
  return (
    <section class="notice">
      <h2>{scene.free}</h2>
      <p class="resources-totals">
        <span>
          {scene.teams} <b>{free.length}</b>
        </span>
        {FIGURES.map((key) => (
          <span key={key}>
            {scene[key]}{" "}
            <b>
              {lacking.includes(key) && "≥"}
              {free.reduce((sum, { facts }) => sum + (facts[key] ?? 0), 0)}
            </b>
          </span>
        ))}
      </p>
      {lacking.length > 0 && <p>{scene.atLeast}</p>}
    </section>
  );
}
