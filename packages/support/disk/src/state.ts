import { createHash } from "node:crypto";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** A path under `$XDG_STATE_HOME/scriptor`. */
export function statePath(...parts: string[]): string {
  const base = process.env.XDG_STATE_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), ".local/state"), "scriptor", ...parts);
}

/** A short name that stands for any text, such as a path. */
export function keyOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}
