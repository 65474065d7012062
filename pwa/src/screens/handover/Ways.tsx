import { href } from "../../app/router.ts";
import { handover } from "./texts.ts";

const WAYS = ["give", "receive"] as const;

/** `captioned` is for a screen on which they could be taken to be about casualties. */
export function Ways({ primary, captioned }: { primary?: boolean; captioned?: boolean }) {
  return (
    <>
      {captioned && <p class="muted no-print">{handover.ways}</p>}
      <nav class={primary ? "row handover-choice" : "row no-print"} aria-label={handover.ways}>
        {WAYS.map((way) => (
          <a class={primary ? "button primary" : "button"} key={way} href={href("handover", way)}>
            {handover[way]}
          </a>
        ))}
      </nav>
    </>
  );
}
