import { join } from "node:path";
import { exists } from "@scriptor/disk";
import { type Checkout, gitIn } from "./checkout.js";
import { sortUntracked } from "./litter.js";

/** What a checkout has that is not committed. Ignored files are no part of it. */
export interface Uncommitted {
  /** The git mode of each file that differs from HEAD; 0 where it is deleted. */
  modes: Map<string, number>;
  untracked: string[];
  unmerged: string[];
  /** Repositories inside it, whose own uncommitted work is out of sight. */
  nested: string[];
  /** Untracked folders of installed dependencies, whose files are not among `untracked`. */
  installed: string[];
}

export const SUBMODULE_MODE = 0o160000;

export async function listUncommitted(folder: string): Promise<Uncommitted> {
  const flags = ["--porcelain=v2", "-z", "--untracked-files=all", "--no-renames", "--ignore-submodules=none"];
  const found: Omit<Uncommitted, "installed"> = { modes: new Map(), untracked: [], unmerged: [], nested: [] };
  for (const row of await gitIn(folder).list(["status", ...flags])) {
    const fields = row.split(" ");
    const [kind, , submodule = "", , , mode = ""] = fields;
    const pathAt = (index: number): string => fields.slice(index).join(" ");
    if (kind === "u") found.unmerged.push(pathAt(10));
    else if (kind === "?" && row.endsWith("/")) found.nested.push(pathAt(1).slice(0, -1));
    else if (kind === "?") found.untracked.push(pathAt(1));
    else if (kind === "1") found.modes.set(pathAt(8), Number.parseInt(mode, 8));
    if (kind === "1" && /^S.(M|.U)/.test(submodule)) found.nested.push(pathAt(8));
  }
  const { work, installed } = sortUntracked(folder, found.untracked);
  return { ...found, untracked: work, installed };
}

/** Halfway through a rebase, a checkout lacks some of its own work. */
export const isRebasing = ({ gitDir }: Checkout): boolean =>
  ["rebase-merge", "rebase-apply"].some((name) => exists(join(gitDir, name)));
