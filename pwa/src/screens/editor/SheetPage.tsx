/** Export the unit's own items, and import them with a preview. */

import { useRef, useState } from "preact/hooks";
import { call, download } from "../../app/remote.ts";
import { go } from "../../app/router.ts";
import { describeError } from "../../i18n/common.ts";
import { language, say } from "../../i18n/language.ts";
import { Choices } from "../../ui/Choices.tsx";
import { useTap } from "../../ui/useTap.ts";
import { Actions } from "./Actions.tsx";
import type { Change, Edits } from "./api.ts";
import { Changes } from "./Changes.tsx";
import { sheet, sheetCauses } from "./sheetTexts.ts";
import type { Desk } from "./useDesk.ts";

interface Remark {
  cause: keyof typeof sheetCauses;
  sheet: string;
  row: number | null;
  column?: string;
  value: string;
}

interface Preview {
  version: string;
  edits: Edits | null;
  changes: Change[];
  errors: Remark[];
  skipped: Remark[];
}

const LARGEST = 2 * 1024 * 1024;

export function SheetPage({ desk }: { desk: Desk }) {
  const { session, plan, path, state } = desk;
  const [file, setFile] = useState<File>();
  const [replace, setReplace] = useState(false);
  const [preview, setPreview] = useState<Preview>();
  const [failure, setFailure] = useState<string>();
  const latest = useRef(0);
  const tap = useTap();
  const fail = (error: unknown) => setFailure(describeError(error));

  async function read(file: File | undefined, replace: boolean) {
    const turn = ++latest.current;
    setFile(file);
    setReplace(replace);
    setPreview(undefined);
    setFailure(file && file.size > LARGEST ? sheetCauses.too_large : undefined);
    if (!file || file.size > LARGEST) return;
    const answer = call<Preview>(session, `${path}/import?replace=${replace}`, { body: file });
    await answer.then((value) => turn === latest.current && setPreview(value), fail);
  }

  async function accept({ edits, version }: Preview) {
    if (edits && (await desk.replace(edits, version))) go("editor", state.unit, "publish");
    else await read(file, replace);
  }

  const drawRemarks = (remarks: Remark[]) =>
    remarks.map(({ cause, sheet: tab, row, column, value }, index) => (
      <p key={index}>
        {(tab || row) && (
          <b>
            {[tab, row && (column ? sheet.cell(column + row) : sheet.row(row))]
              .filter(Boolean)
              .join(", ")}
            :{" "}
          </b>
        )}
        {(sheetCauses[cause] ?? cause).replace("{}", () => value)}
        {(cause === "levels" || cause === "scopes") &&
          plan[cause].length > 0 &&
          ` ${sheet.choices(plan[cause].map(({ name }) => say(name)).join(", "))}`}
      </p>
    ));

  return (
    <>
      <h2>{sheet.exportTitle}</h2>
      <p>{sheet.exportHelp}</p>
      <div class="row">
        {["xlsx", "csv"].map((ending) => (
          <button
            type="button"
            key={ending}
            onClick={tap(() =>
              download(session, `${path}/items.${ending}?language=${language.value}`).catch(fail),
            )}
          >
            {sheet.download(ending.toUpperCase())}
          </button>
        ))}
      </div>
      <h2>{sheet.importTitle}</h2>
      <p>{sheet.importHelp}</p>
      <Choices
        label={sheet.missing}
        options={[
          [false, sheet.keep],
          [true, sheet.drop],
        ]}
        value={replace}
        onChange={(replace) => read(file, replace)}
      />
      <label class="button editor-file">
        {sheet.file}
        <input
          class="visually-hidden"
          type="file"
          onChange={({ currentTarget: input }) => {
            void read(input.files?.[0], replace);
            // Otherwise the same file, once corrected, could not be chosen again.
            input.value = "";
          }}
        />
      </label>
      {failure && (
        <p class="notice warning" role="alert">
          {failure}
        </p>
      )}
      {preview && (
        <section class="card" ref={reveal}>
          <h2>{file?.name}</h2>
          {preview.errors.length > 0 ? (
            <div class="notice warning" role="alert">
              <b>{sheet.errors}</b>
              {drawRemarks(preview.errors)}
            </div>
          ) : (
            <p role="status">{preview.changes.length > 0 ? sheet.willChange : sheet.noChange}</p>
          )}
          {preview.skipped.length > 0 && <div class="notice">{drawRemarks(preview.skipped)}</div>}
          <Changes plan={plan} changes={preview.changes} />
        </section>
      )}
      <Actions desk={desk}>
        {!!preview?.changes.length && (
          <button type="button" class="primary" onClick={tap(() => accept(preview))}>
            {sheet.accept}
          </button>
        )}
      </Actions>
    </>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView();
}
