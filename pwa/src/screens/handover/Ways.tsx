import { href } from "../../app/router.ts";
import { handover } from "./texts.ts";

const WAYS = ["give", "receive"] as const;

export function Ways({ primary }: { primary?: boolean }) {
  return (
    <>
      {!primary && <p class="muted no-print">{handover.ways}</p>}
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
