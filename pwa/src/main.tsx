import "./ui/theme.css";
import "./ui/base.css";
import { effect } from "@preact/signals";
import { render } from "preact";
import { startCallouts } from "./app/background.ts";
import { readSetting, startMirror } from "./app/mirror.ts";
import { prepareOffline } from "./app/offline.ts";
import { startTakingIn } from "./app/outlook.ts";
import { startReporting } from "./app/reporting.ts";
import { startRouter } from "./app/router.ts";
import { startSyncing } from "./app/syncing.ts";
import { prepareFormat } from "./i18n/format.ts";
import { type Language, language } from "./i18n/language.ts";
import { App, NoStorage } from "./screens/frame/App.tsx";

const night = matchMedia("(prefers-color-scheme: dark)");

function applySettings(): void {
  const root = document.documentElement;
  language.value = readSetting<Language>("language") ?? "is";
  root.lang = language.peek();
  root.dataset.theme = readSetting<string>("theme") || (night.matches ? "dark" : "light");
}

function loadCarried(): Promise<void> | undefined {
  if (!readSetting("carrying")) return undefined;
  return import("./app/carried.ts").then((part) => part.startCarrying(), console.error);
}

async function start(root: HTMLElement): Promise<void> {
  effect(applySettings);
  night.addEventListener("change", applySettings);
  startRouter();
  // While the database opens, the page has nothing else to do.
  setTimeout(prepareFormat);
  try {
    await startMirror();
  } catch (error) {
    render(<NoStorage cause={String(error)} />, root);
    return;
  }
  // First, or the figures would be shown without what other phones handed over.
  await loadCarried();
  effect(() => void loadCarried());
  render(<App />, root);
  startSyncing();
  prepareOffline();
  startCallouts();
  startTakingIn();
  startReporting();
}

void start(document.getElementById("app") as HTMLElement);
