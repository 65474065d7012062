import "./MoreScreen.css";
import { saveSetting } from "../../app/actions.ts";
import { readSetting } from "../../app/mirror.ts";
import {
  applyUpdate,
  isApple,
  isInstalled,
  offlineState,
  persisted,
  update,
} from "../../app/offline.ts";
import { href } from "../../app/router.ts";
import { may, type Session, sessions } from "../../app/session.ts";
import { nameTeam } from "../../i18n/format.ts";
import { roleNames } from "../../i18n/roles.ts";
import { screenNames } from "../../i18n/screens.ts";
import { Choices } from "../../ui/Choices.tsx";
import { LanguageChoices } from "../../ui/LanguageChoices.tsx";
import { Source } from "../../ui/Source.tsx";
import { listTabs } from "../frame/Tabs.tsx";
import type { Routes, ScreenName, ScreenProps } from "../screen.ts";
import { PlanChoices } from "./PlanChoices.tsx";
import { menuGroups, more, offlineStates } from "./texts.ts";

export default function MoreScreen({ session, routes }: ScreenProps & { routes: Routes }) {
  const { plan, device } = session;
  return (
    <>
      <div>
        <h1>{device.name}</h1>
        <p>
          {nameTeam(plan, device)} · {roleNames[device.role]} · #{device.phone.slice(0, 4)}
        </p>
      </div>
      {sessions.value.length > 1 && <PlanChoices session={session} />}
      <OfflineStatus />
      {update.value && (
        <button type="button" class="primary" onClick={applyUpdate}>
          {more.update}
        </button>
      )}
      <Menu session={session} routes={routes} group="incident" />
      <Menu session={session} routes={routes} group="prepare" />
      <Menu session={session} routes={routes} group="phone" />
      <LanguageChoices />
      <Choices
        label={more.theme}
        options={[
          ["", more.auto],
          ["light", more.light],
          ["dark", more.dark],
        ]}
        value={readSetting<string>("theme") ?? ""}
        onChange={(theme) => saveSetting("theme", theme)}
      />
      <Source plan={plan} />
    </>
  );
}

interface MenuProps {
  session: Session;
  routes: Routes;
  group: keyof typeof menuGroups;
}

function Menu({ session, routes, group }: MenuProps) {
  const tabs: ScreenName[] = listTabs(session);
  const names = (Object.keys(routes) as ScreenName[]).filter((name) => {
    const { menu, role = "member" } = routes[name];
    return menu === group && may(session, role) && !tabs.includes(name);
  });
  if (names.length === 0) return null;
  return (
    <nav class="menu" aria-label={menuGroups[group]}>
      <h2>{menuGroups[group]}</h2>
      {names.map((name) => (
        <a class="button" key={name} href={href(name)}>
          {screenNames[name]}
        </a>
      ))}
    </nav>
  );
}

function OfflineStatus() {
  const state = offlineState.value;
  const risk = isApple() && !isInstalled() ? more.appleTab : !persisted.value && more.notPersisted;
  return (
    <section class={state === "ready" ? "notice" : "notice warning"} data-offline={state}>
      <h2>{more.offline}</h2>
      <p>{offlineStates[state]}</p>
      {state === "ready" && risk && <p>{risk}</p>}
    </section>
  );
}
