import { useEffect, useState } from "preact/hooks";

/** The browser lets go whenever the page is hidden, and Safari first agrees only after a tap. */
const OCCASIONS = ["visibilitychange", "click", "keydown"];

/** Whether the screen is held awake. */
export function useWakeLock(): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const drop = () => {
      lock = undefined;
      setHeld(false);
    };
    const acquire = () => {
      if (document.hidden || lock) return;
      lock = navigator.wakeLock?.request("screen").catch(() => undefined);
      lock?.then((sentinel) => {
        if (!sentinel) return drop();
        setHeld(true);
        sentinel.addEventListener("release", drop);
      });
    };
    acquire();
    for (const name of OCCASIONS) document.addEventListener(name, acquire);
    return () => {
      for (const name of OCCASIONS) document.removeEventListener(name, acquire);
      lock?.then((sentinel) => sentinel?.release());
    };
  }, []);
  return held;
}
