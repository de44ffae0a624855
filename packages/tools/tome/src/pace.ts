import { setImmediate as nextTurn } from "node:timers/promises";

const TURN_MS = 30;

/** `map` for long lists. It pauses now and then, since a signal cannot fire while this thread is busy. */
export async function mapInTurns<T, U>(items: readonly T[], map: (item: T) => U, signal?: AbortSignal): Promise<U[]> {
  const results: U[] = [];
  let due = 0;
  for (const item of items) {
    if (signal && performance.now() > due) {
      await nextTurn();
      signal.throwIfAborted();
      due = performance.now() + TURN_MS;
    }
    results.push(map(item));
  }
  return results;
}
