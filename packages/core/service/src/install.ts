import { renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { exists, findText, makeFolder, removeFile, replaceFile } from "@scriptor/disk";
import { describeFailure, type RunResult, run } from "@scriptor/subprocess";
import { configPath, removeSecrets, type Secrets, writeSecrets } from "./secrets.js";
import { SIGNATURE } from "./unit.js";

const NAME = "scriptor.service";

export interface ServiceState {
  path: string;
  /** `foreign` is a unit that Scriptor did not write. */
  unit: "ours" | "foreign" | "none";
}

export function findService(): ServiceState {
  const path = configPath("systemd/user", NAME);
  if (!exists(path)) return { path, unit: "none" };
  return {
    path,
    unit: findText(path)?.startsWith(SIGNATURE.slice(0, 40)) ? "ours" : "foreign",
  };
}

export async function isServiceActive(): Promise<boolean> {
  return (await systemctl("is-active", "--quiet", NAME)).ok;
}

/** Writes the unit, then reloads, enables and starts it. `fault` says why it is written but not running. */
export async function installService(
  text: string,
  secrets: Secrets,
): Promise<{ path: string; backup?: string; fault?: string }> {
  const { path, unit } = findService();
  makeFolder(dirname(path));
  const backup = unit === "foreign" ? moveAside(path) : undefined;
  writeSecrets(secrets);
  replaceFile(path, text);
  // `enable --now` leaves a running service as it is, with its old command.
  return {
    path,
    backup,
    fault: await runAll([
      ["daemon-reload"],
      ["enable", "--now", NAME],
      ...(unit === "none" ? [] : [["restart", NAME]]),
    ]),
  };
}

/** Stops and removes our unit. Another's is left alone. */
export async function uninstallService(): Promise<ServiceState & { fault?: string }> {
  const state = findService();
  if (state.unit !== "ours") return state;
  const fault = await runAll([["disable", "--now", NAME]]);
  removeFile(state.path);
  removeSecrets();
  removeFile(join(dirname(state.path), "default.target.wants", NAME));
  return { ...state, fault: fault ?? (await runAll([["daemon-reload"]])) };
}

function moveAside(path: string): string {
  let backup = `${path}.bak`;
  for (let count = 2; exists(backup); count++) backup = `${path}.bak${count}`;
  renameSync(path, backup);
  return backup;
}

const systemctl = (...args: string[]): Promise<RunResult> => run(["systemctl", "--user", ...args], { timeout: 120 });

async function runAll(calls: string[][]): Promise<string | undefined> {
  for (const args of calls) {
    const result = await systemctl(...args);
    if (!result.ok) return `\`systemctl --user ${args.join(" ")}\` ${describeFailure(result)}`;
  }
  return undefined;
}
