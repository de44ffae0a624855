import { exists } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import type { Settings } from "@scriptor/settings";
import { describeFailure, run } from "@scriptor/subprocess";
import type { Hook, RunOptions } from "./types.js";
import type { Verdict } from "./verdict.js";

/** How long hooks may go on once the process is told to stop, since nothing runs them later. */
const GRACE_MS = 2000;

/** Runs the hooks for recorded verdicts. Whatever they do, the verdicts stand. */
export async function runHooks(
  verdicts: readonly Verdict[],
  settings: Settings["hooks"],
  options: RunOptions,
): Promise<void> {
  const late = new AbortController();
  const stopSoon = (): void => void setTimeout(() => late.abort(), GRACE_MS).unref();
  if (options.signal?.aborted) stopSoon();
  options.signal?.addEventListener("abort", stopSoon);
  try {
    for (const verdict of verdicts) await runHooksOf(verdict, settings, { ...options, signal: late.signal });
  } finally {
    options.signal?.removeEventListener("abort", stopSoon);
  }
}

async function runHooksOf(
  verdict: Verdict,
  settings: Settings["hooks"],
  { hooks, onEvent, signal }: RunOptions,
): Promise<void> {
  const { id, status, root } = verdict;
  if (status !== "applied" && status !== "rejected" && status !== "held") return;
  const warn = (message: string): void => onEvent?.({ type: "warning", message: `${id}: ${message}` });
  for (const command of settings[status]) {
    const options = {
      cwd: root && exists(root) ? root : undefined,
      input: `${JSON.stringify(verdict)}\n`,
      timeout: settings.timeout,
      keepBackground: true,
      signal,
    };
    const fault = await run(["sh", "-c", command], options).then(
      (result) => !result.ok && describeFailure(result),
      () => "was interrupted",
    );
    if (fault) warn(`the hook \`${command}\` ${fault}`);
  }
  for (const hook of hooks?.[status] ?? []) {
    const fault = await callWithin(settings.timeout, hook, structuredClone(verdict));
    if (fault !== undefined) warn(`a hook failed: ${fault}`);
  }
}

/** Gives what went wrong, if anything did. */
async function callWithin(seconds: number, hook: Hook, verdict: Verdict): Promise<string | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<string>((resolve) => {
    timer = setTimeout(() => resolve("it timed out"), Math.min(seconds * 1000, 2 ** 31 - 1));
  });
  const call = async (): Promise<undefined> => void (await hook(verdict));
  return Promise.race([call().catch(messageOf), late]).finally(() => clearTimeout(timer));
}
