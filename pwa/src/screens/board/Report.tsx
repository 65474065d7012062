import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { saveFile } from "../../app/remote.ts";
import { href } from "../../app/router.ts";
import type { Session } from "../../app/session.ts";
import { common, describeError } from "../../i18n/common.ts";
import { type Language, language } from "../../i18n/language.ts";
import { NoSignal, request } from "../../sync/http.ts";
import { report as texts } from "../report/texts.ts";
import { OpenNow } from "./Banner.tsx";
import { findPath } from "./model.ts";

const LANGUAGES = { is: "Íslenska", en: "English" };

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
  const other = lang === "is" ? "en" : "is";
  return (
    <>
      <div class="stack no-print board-own">
        {!(report && readable) && <h1>{texts.title}</h1>}
        <OpenNow session={session} />
        <div class="row">
          {report && readable && (
            <>
              <button type="button" class="primary" onClick={() => printPages("first")}>
                {texts.printFirst}
              </button>
              <button type="button" onClick={() => printPages("all")}>
                {texts.printAll}
              </button>
            </>
          )}
          {report && (
            <button type="button" onClick={() => saveFile(report.file, report.name)}>
              {texts.save}
            </button>
          )}
          {!!error && (
            <button type="button" onClick={() => setAttempt(attempt + 1)}>
              {texts.retry}
            </button>
          )}
          <button type="button" lang={other} onClick={() => setLang(other)}>
            {LANGUAGES[other]}
          </button>
          <a class="button" href={href("board", incident)}>
            {common.back}
          </a>
        </div>
        {!report && <p role="status">{error ? describeError(error) : texts.loading}</p>}
        {report && !readable && <p class="notice">{texts.saveToRead}</p>}
      </div>
      {report && readable && <Sheet {...report} />}
    </>
  );
}

/**
 * The report's style reads `data-pages`. A phone's `print` returns before its pages are drawn, and
 * draws them again for each setting, so the choice stays until the next one or the report closes.
 */
function printPages(pages: "first" | "all"): void {
  document.body.dataset.pages = pages;
  print();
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
      delete document.body.dataset.pages;
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [style, article]);
  return <div ref={holder} />;
}
