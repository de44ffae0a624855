import { closeSync, fstatSync, lstatSync, openSync, readlinkSync, statSync } from "node:fs";
import { join } from "node:path";
import { bestEffort } from "@scriptor/disk";
import type { FileChange, FileState } from "@scriptor/patch-format";
import { readState } from "./tree.js";

const POLL_MS = 25;

export interface Sighting {
  /** A file was written to or replaced at some time, whatever it holds now. */
  wasReplaced: boolean;
  /** At one of the looks in between, `isWrong` was true of a file. */
  wasWrong: boolean;
}

/** Any write, rename or replacement moves the inode or its change time, which no program can set back. */
function stampOf(path: string): string | undefined {
  const stats = bestEffort(() => lstatSync(path, { bigint: true }));
  return stats && (stats.isDirectory() ? "folder" : `${stats.ino}:${stats.size}:${stats.ctimeNs}`);
}

/** Watches the files of a change until the function that it gives is called. */
export function watchFiles(
  root: string,
  changes: readonly FileChange[],
  isWrong: (change: FileChange, current: FileState | null) => boolean,
): () => Sighting {
  const stamps = changes.map(({ path }) => stampOf(join(root, path)));
  const sighting = { wasReplaced: false, wasWrong: false };
  const look = (): void => {
    for (const [i, change] of changes.entries()) {
      const stamp = stampOf(join(root, change.path));
      if (stamp === stamps[i]) continue;
      stamps[i] = stamp;
      sighting.wasReplaced = true;
      sighting.wasWrong ||=
        bestEffort(() => isWrong(change, readState(root, change.path, change.after, change.before))) ?? true;
    }
  };
  const timer = setInterval(look, Math.max(POLL_MS, changes.length)).unref();
  return () => {
    clearInterval(timer);
    look();
    return sighting;
  };
}

/** Where a folder is now. One that has left has `movedTo`, if it still exists and the system can tell where. */
export interface Whereabouts {
  isHere: boolean;
  movedTo?: string;
}

/** Holds on to a folder, so that it can be told from another of its name, and found once it has moved. */
export function followFolder(root: string): { locate(): Whereabouts; close(): void } {
  const fd = bestEffort(() => openSync(root, "r"));
  return {
    locate(): Whereabouts {
      const named = bestEffort(() => statSync(root));
      if (fd === undefined) return { isHere: named !== undefined };
      const held = fstatSync(fd);
      if (named?.ino === held.ino && named.dev === held.dev) return { isHere: true };
      if (held.nlink === 0) return { isHere: false };
      return { isHere: false, movedTo: bestEffort(() => readlinkSync(`/proc/self/fd/${fd}`)) };
    },
    close: () => (fd === undefined ? undefined : closeSync(fd)),
  };
}
