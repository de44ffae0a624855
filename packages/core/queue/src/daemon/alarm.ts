/** `wait` gives true once `ring` has been called since the last wait, and false when the time is up. */
export function createAlarm(signal: AbortSignal): { ring(): void; wait(milliseconds: number): Promise<boolean> } {
  let hasRung = false;
  let wake: (() => void) | undefined;
  const ring = (): void => {
    hasRung = true;
    wake?.();
  };
  signal.addEventListener("abort", ring);
  return {
    ring,
    async wait(milliseconds: number): Promise<boolean> {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        // Always through the event loop, so that signals and sockets get their turn.
        wake = () => setImmediate(resolve);
        if (hasRung) wake();
        else timer = setTimeout(resolve, Math.max(1, Math.ceil(milliseconds)));
      });
      clearTimeout(timer);
      const wasRung = hasRung;
      [hasRung, wake] = [false, undefined];
      return wasRung;
    },
  };
}
