import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { bestEffort, keyOf, makeFolder, statePath } from "@scriptor/disk";

const known = new Map<string, string>();

const readText = (path: string): string | undefined => bestEffort(() => readFileSync(path, "utf8").trim());

/** Two installations with their own journals are two hosts, even on one machine. */
export const hostKey = (): string => `${hostname()}:${keyOf(statePath())}`;

/** Stands for this machine with this state folder, whatever its host name. Machines that share a home each have their own. */
export function installationId(): string {
  const folder = statePath();
  if (!known.has(folder))
    known.set(folder, readOrMake(statePath(`installation-${keyOf(readText("/etc/machine-id") ?? "")}`)));
  return known.get(folder) as string;
}

function readOrMake(path: string): string {
  const found = readText(path);
  if (found) return found;
  bestEffort(() => {
    makeFolder(statePath(), 0o700);
    // An empty one was spoiled by a power cut.
    writeFileSync(path, randomUUID(), { flag: found === undefined ? "wx" : "w" });
  });
  return readText(path) || hostKey();
}
