import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { killGroup } from "./run.js";

/**
 * Ends every process that was started with this variable and value, and waits until they are gone. Unlike a saved
 * process id, the mark is there from a child's first instant.
 */
export async function endMarked(variable: string, value: string): Promise<void> {
  // A process that carries the mark itself must not end its own family.
  if (process.env[variable] === value) return;
  const isMarked = (pid: string): boolean =>
    unlessGone(() => readFileSync(`/proc/${pid}/environ`).includes(`${variable}=${value}\0`)) === true;
  for (let tries = 0; tries < 200; tries++) {
    const found = (unlessGone(() => readdirSync("/proc")) ?? []).filter((name) => /^\d+$/.test(name) && isMarked(name));
    if (found.length === 0) return;
    for (const pid of found.map(Number)) {
      killGroup(pid);
      unlessGone(() => process.kill(pid, "SIGKILL"));
    }
    await sleep(10);
  }
}

function unlessGone<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
