import { useEffect, useRef } from "preact/hooks";
import { handover } from "../texts.ts";
import { drawFrame } from "./modules.ts";

const FAST = 100;
/** Under three changes a second. */
const SLOW = 350;
/** Canvas pixels for each module, so that scaling it to the screen keeps the edges sharp. */
const SCALE = 10;

/**
 * WCAG 2.3.1 allows a fine, balanced pattern to change at any rate if its squares are under 0.1°,
 * which is 3.4 CSS pixels. The style sheet holds the modules to that.
 */
export function MovingCode({ frames, slow }: { frames: Uint8Array[]; slow: boolean }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const turn = useRef(0);
  useEffect(() => {
    const show = () => {
      const context = canvas.current?.getContext("2d");
      if (!context) return;
      const rows = drawFrame(frames[turn.current++ % frames.length] as Uint8Array);
      context.canvas.width = context.canvas.height = rows.length * SCALE;
      for (const [y, row] of rows.entries()) {
        for (const [x, dark] of row.entries()) {
          if (dark) context.fillRect(x * SCALE, y * SCALE, SCALE, SCALE);
        }
      }
    };
    show();
    const timer = setInterval(show, slow ? SLOW : FAST);
    return () => clearInterval(timer);
  }, [frames, slow]);
  return <canvas class="handover-code" ref={canvas} role="img" aria-label={handover.code} />;
}
