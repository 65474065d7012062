import { useRef, useState } from "preact/hooks";
import { call } from "../../app/remote.ts";
import type { Session } from "../../app/session.ts";
import { describeError } from "../../i18n/common.ts";
import { Refusal } from "../../sync/http.ts";
import { type Found, Summary } from "./Summary.tsx";
import { fileFaults, rescue } from "./texts.ts";

const LARGEST = 4 * 1024 * 1024;

interface State {
  file?: Blob;
  found?: Found;
  failure?: unknown;
  busy?: boolean;
}

/** A copy, since a phone's picker may withdraw the file, which would look like no signal. */
async function copy(file: File): Promise<Blob> {
  if (file.size > LARGEST) throw new Refusal("too_large", "");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal("unreadable", "");
  });
  return new Blob([bytes], { type: "application/octet-stream" });
}

export function ImportPanel({ session }: { session: Session }) {
  const [{ file, found, failure, busy }, setState] = useState<State>({});
  const input = useRef<HTMLInputElement>(null);
  const path = `/plans/${session.account.plan}/rescue`;

  async function attempt(before: State, work: () => Promise<State>) {
    setState({ ...before, busy: true });
    setState(await work().catch((failure) => ({ ...before, failure })));
  }
  async function choose(chooser: HTMLInputElement) {
    const chosen = chooser.files?.[0];
    if (!chosen) return;
    await attempt({}, async () => {
      const body = await copy(chosen);
      return { file: body, found: await call<Found>(session, `${path}/preview`, { body }) };
    });
    // Or else the same file could not be chosen twice.
    chooser.value = "";
  }
  const enter = (query: string) => () =>
    attempt({ file, found }, async () => ({
      file: query ? undefined : file,
      found: await call<Found>(session, path + query, { body: file }),
    }));

  const waiting = file && !found?.rejected;
  const fresh = found?.authors.reduce((sum, entry) => sum + entry.new, 0) ?? 0;
  const barred = found?.rejected?.some(({ reason }) => /role|may not/.test(reason));
  return (
    <section class="card">
      <h2>{rescue.importTitle}</h2>
      <button type="button" disabled={busy} onClick={() => input.current?.click()}>
        {rescue.choose}
      </button>
      <input type="file" hidden ref={input} onChange={(event) => choose(event.currentTarget)} />
      {found && <Summary session={session} found={found} />}
      {failure !== undefined && <Failure error={failure} />}
      {waiting && fresh === 0 && <p role="status">{rescue.nothingNew}</p>}
      {waiting && fresh > 0 && (
        <button type="button" class="primary" disabled={busy} onClick={enter("")}>
          {rescue.enter(fresh)}
        </button>
      )}
      {file && barred && (
        <button type="button" disabled={busy} onClick={enter("?vouch=true")}>
          {rescue.vouch}
        </button>
      )}
    </section>
  );
}

function Failure({ error }: { error: unknown }) {
  const known = error instanceof Refusal && Object.hasOwn(fileFaults, error.code) && error;
  return (
    <div class="notice warning" role="alert">
      <p>{known ? fileFaults[known.code as keyof typeof fileFaults] : describeError(error)}</p>
      {known && known.code === "conflict" && <p lang="en">{known.message}</p>}
    </div>
  );
}
