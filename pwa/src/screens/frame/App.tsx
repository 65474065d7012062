import "./App.css";
import { useEffect, useErrorBoundary, useLayoutEffect, useState } from "preact/hooks";
import { saveFailure } from "../../app/actions.ts";
import { accounts } from "../../app/mirror.ts";
import { path } from "../../app/router.ts";
import { may, type Session, session } from "../../app/session.ts";
import { common } from "../../i18n/common.ts";
import { ofType } from "../../state/events.ts";
import { findRoute, ROUTES } from "../index.ts";
import { JoinScreen } from "../join/JoinScreen.tsx";
import { Inbox } from "../scene/Inbox.tsx";
import type { Route, Screen } from "../screen.ts";
import { Header } from "./Header.tsx";
import { lazy } from "./lazy.tsx";
import { Notices } from "./Notices.tsx";
import { loadAllStyles } from "./styles.ts";
import { listTabs, Tabs } from "./Tabs.tsx";
import { frame } from "./texts.ts";

export function App() {
  const current = session.value;
  const waiting = accounts.value.some((account) => !account.denied);
  return (
    <>
      {current ? (
        <Frame session={current} />
      ) : (
        <main class="page">
          {waiting ? <h1 class="notice">{frame.downloading}</h1> : <JoinScreen />}
        </main>
      )}
      {saveFailure.value && <SaveFailure cause={saveFailure.value} />}
    </>
  );
}

const RollCallCard = lazy(() => import("../field/rollcall/RollCallCard.tsx"));

function Frame({ session }: { session: Session }) {
  const [first, ...args] = path.value;
  const [home] = listTabs(session);
  const [name, route] = findRoute(first, home);
  useLayoutEffect(() => scrollTo(0, 0), [path.value.join("/"), !session.situation]);
  return (
    <>
      <Header session={session} />
      <main class={route.wide ? "page wide" : "page"}>
        {ofType(session.situation?.events ?? [], "rollcall.start")[0] && (
          <RollCallCard session={session} />
        )}
        <Notices session={session} screen={name} home={home} />
        <Inbox session={session} screen={name} />
        {may(session, route.role ?? "member") ? (
          <Outlet
            key={`${session.account.plan} ${name}`}
            route={route}
            session={session}
            args={args}
          />
        ) : (
          <h1 class="notice">{frame.notAllowed}</h1>
        )}
      </main>
      <Tabs session={session} current={name} routes={ROUTES} />
    </>
  );
}

const loaded = new Map<Route, Screen>();

function Outlet({ route, ...props }: { route: Route; session: Session; args: string[] }) {
  const [crash] = useErrorBoundary((error) => console.error(error));
  const [state, setState] = useState<"loaded" | "failed">();
  const Shown = "screen" in route ? route.screen : loaded.get(route);
  useEffect(() => {
    if (Shown || !("load" in route)) return;
    Promise.all([route.load(), loadAllStyles()]).then(
      ([module]) => loaded.set(route, module.default) && setState("loaded"),
      () => setState("failed"),
    );
  }, []);
  if (crash || state === "failed") return <Broken text={frame.broken} />;
  return Shown ? <Shown {...props} routes={ROUTES} /> : null;
}

function Broken({ text, cause }: { text: string; cause?: string }) {
  return (
    <div class="notice alarm" role="alert">
      <h1>{text}</h1>
      {cause && <p>{cause}</p>}
      <button type="button" onClick={() => location.reload()}>
        {frame.reload}
      </button>
    </div>
  );
}

export function NoStorage({ cause }: { cause: string }) {
  return (
    <main class="page">
      <Broken text={frame.noStorage} cause={cause} />
    </main>
  );
}

function SaveFailure({ cause }: { cause: string }) {
  const dismiss = () => {
    saveFailure.value = undefined;
  };
  return (
    <div class="save-failure" role="alertdialog" aria-modal="true" aria-labelledby="not-saved">
      <h2 id="not-saved">{frame.notSaved}</h2>
      <p role="alert">{frame.notSavedHelp}</p>
      <p>{cause}</p>
      <button type="button" onClick={dismiss}>
        {common.close}
      </button>
    </div>
  );
}
