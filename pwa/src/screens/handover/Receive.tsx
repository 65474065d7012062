import { useRef, useState } from "preact/hooks";
import { type Receipt, receive } from "../../app/handover.ts";
import { type Session, sessions } from "../../app/session.ts";
import { BUNDLE_BYTES, BundleError } from "../../store/carried/bundle.ts";
import { Camera } from "./Camera.tsx";
import { Result } from "./Result.tsx";
import { handover, refusals } from "./texts.ts";

async function readFile(file: File): Promise<Uint8Array> {
  if (file.size > BUNDLE_BYTES) throw new BundleError("large");
  return new Uint8Array(await file.arrayBuffer());
}

export function Receive({ session }: { session: Session }) {
  const [{ receipt, failure }, setState] = useState<{ receipt?: Receipt; failure?: unknown }>({});
  const input = useRef<HTMLInputElement>(null);

  async function take(bytes: Promise<Uint8Array>) {
    try {
      const found = await bytes;
      // Filming takes a while, in which the log may have grown.
      const now = sessions.value.find(({ account }) => account.plan === session.account.plan);
      setState({ receipt: await receive(now ?? session, found) });
      navigator.vibrate?.(200);
    } catch (failure) {
      setState({ failure });
    }
  }
  async function choose(chooser: HTMLInputElement) {
    const file = chooser.files?.[0];
    if (file) await take(readFile(file));
    // Or else the same file could not be chosen twice.
    chooser.value = "";
  }

  const again = () => setState({});
  if (receipt) return <Result session={session} receipt={receipt} onAgain={again} />;
  return (
    <>
      <h1>{handover.receive}</h1>
      {failure === undefined ? (
        <Camera onBundle={take} />
      ) : (
        <div class="notice warning" role="alert">
          <p>
            <b>{handover.nothingSaved}</b>{" "}
            {failure instanceof BundleError ? refusals[failure.reason] : String(failure)}
          </p>
          <button type="button" class="primary" onClick={again}>
            {handover.tryAgain}
          </button>
        </div>
      )}
      <button type="button" onClick={() => input.current?.click()}>
        {handover.openFile}
      </button>
      <input type="file" hidden ref={input} onChange={(event) => choose(event.currentTarget)} />
    </>
  );
}
