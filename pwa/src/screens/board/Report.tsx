import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { saveFile } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common, describeError } from "../../i18n/common.ts";
import { type Language, language } from "../../i18n/language.ts";
import { NoSignal, request } from "../../sync/http.ts";
import { Choices } from "../../ui/Choices.tsx";
import { OpenNow } from "./Banner.tsx";
import { findPath } from "./model.ts";
import { board as texts } from "./texts.ts";

const LANGUAGES = [
  ["is", "Íslenska"],
  ["en", "English"],
] as const;

interface Fetched {
  file: Blob;
  name: string;
  style: string;
  article: string;
}

async function fetchReport(session: Session, incident: string, lang: Language): Promise<Fetched> {
  const path = findPath(incident, "report", { lang });
  const [file, headers] = await request(path, { token: session.account.token });
  const name = /filename="([^"]+)/.exec(headers.get("Content-Disposition") ?? "")?.[1];
  const parts = /<style>(.*?)<\/style>.*?(<article.*<\/article>)/s.exec(await file.text());
  if (!name || !parts?.[1] || !parts[2]) throw new NoSignal();
  return { file, name, style: parts[1], article: parts[2] };
}

export function Report({ session, incident }: { session: Session; incident: string }) {
  const [lang, setLang] = useState(language.value);
  const [attempt, setAttempt] = useState(0);
  const [{ report, error }, setState] = useState<{ report?: Fetched; error?: unknown }>({});
  useEffect(() => {
    let live = true;
    setState({});
    fetchReport(session, incident, lang).then(
      (report) => live && setState({ report }),
      (error) => live && setState({ error }),
    );
    return () => {
      live = false;
    };
  }, [incident, lang, attempt]);
  const readable = "adoptedStyleSheets" in document;
  return (
    <>
      <div class="stack no-print board-own">
        {!(report && readable) && <h1>{texts.report}</h1>}
        <OpenNow session={session} />
        <Choices label={texts.language} options={LANGUAGES} value={lang} onChange={setLang} />
        <div class="row">
          <a class="button" href={href("board", incident)}>
            {common.back}
          </a>
          {report && (
            <button type="button" onClick={() => saveFile(report.file, report.name)}>
              {texts.saveReport}
            </button>
          )}
          {report && readable && (
            <button type="button" class="primary" onClick={() => print()}>
              {common.print}
            </button>
          )}
          {!!error && (
            <button type="button" onClick={() => setAttempt(attempt + 1)}>
              {texts.retry}
            </button>
          )}
        </div>
        {!report && <p role="status">{error ? describeError(error) : texts.loadingReport}</p>}
        {report && !readable && <p class="notice">{texts.saveToRead}</p>}
      </div>
      {report && readable && <Sheet {...report} />}
    </>
  );
}

/**
 * The app's CSP refuses a style element, in a blob's window too, so the style is adopted instead.
 * The server has escaped the article, and a parsed document runs no script.
 */
function Sheet({ style, article }: Fetched) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    const parsed = new DOMParser().parseFromString(article, "text/html");
    holder.current?.replaceChildren(...parsed.body.children);
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [style, article]);
  return <div ref={holder} />;
}
