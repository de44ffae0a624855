import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { ignoring, makeFolder, replaceFile } from "@scriptor/disk";

/** The sh script that runs a deployed sensor, from the home folder of its host. */
export const LAUNCHER = ".local/share/scriptor-sensor/sensor";

export const launcherPath = (): string => join(homedir(), LAUNCHER);
export const installPath = (...parts: string[]): string => join(dirname(launcherPath()), ...parts);

export function unitFolder(): string {
  const base = process.env.XDG_CONFIG_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), ".config"), "systemd/user");
}

/** Writes a file unless it is so already. True if it did. */
export function putFile(path: string, content: string | Uint8Array, mode?: number): boolean {
  if (ignoring(["ENOENT"], () => readFileSync(path))?.equals(Buffer.from(content))) return false;
  makeFolder(dirname(path));
  replaceFile(path, content, mode);
  return true;
}
