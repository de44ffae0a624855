import { describeFailure, run, shellQuote } from "@scriptor/subprocess";
import type { Site } from "./types.js";

const TIMEOUT_SECONDS = 300;

/** Runs an installer. `impatience` are the flags that make it give up soon without a network. */
export async function download(site: Site, what: string, command: string[], impatience: string[]): Promise<void> {
  site.onStep?.(`installing ${what}`);
  const result = await run([...command, ...impatience], {
    cwd: site.root,
    signal: site.signal,
    timeout: TIMEOUT_SECONDS,
    // Under `npm run` or `npx` these would send the packages to another project, or to none.
    env: { npm_config_local_prefix: undefined, npm_config_global: undefined },
  });
  if (result.ok) return;
  site.warnings.push(`${what} could not be installed: ${command[0]} ${describeFailure(result)}`);
  site.todo.push(command.map(shellQuote).join(" "));
}
