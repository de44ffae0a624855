import { cpSync } from "node:fs";
import { join } from "node:path";
import type { FileChange } from "@scriptor/patch-format";
import { withProject } from "@scriptor/queue";
import { compareFolders } from "@scriptor/revision";
import { type Copy, makeCopy } from "@scriptor/scratch";
import { makeOwnRepository } from "./own-git.js";
import type { Arc } from "./types.js";

/** Where the agent works. It stays at one path for the whole run. */
export interface Workshop {
  /** Makes the copy equal to the project as it is now. */
  prepare(): Promise<Copy>;
  /** What has been edited in the copy since. */
  changes(): Promise<FileChange[]>;
  remove(): void;
}

export function openWorkshop(arc: Arc): Workshop {
  let work: Copy | undefined;
  // Compared with the project itself, the copy would seem to take back whatever the user has edited meanwhile.
  let base: Copy | undefined;
  return {
    async prepare(): Promise<Copy> {
      const copy = await withProject(arc.root, arc, async () => {
        work?.refresh();
        work ??= makeCopy(arc.root, { share: "none" });
        return work;
      });
      base?.refresh();
      base ??= makeCopy(copy.path, { share: "link" });
      await makeOwnRepository(arc, copy.path);
      // The comparison takes its ignore rules from here, whatever the agent does to its own repository.
      cpSync(join(copy.path, ".git"), join(base.path, ".git"), { recursive: true });
      return copy;
    },
    async changes(): Promise<FileChange[]> {
      if (!work || !base) return [];
      const options = { delete: true, root: base.path, skip: base.shared, limits: arc.settings.limits };
      const { changes, notes } = await compareFolders(base.path, work.path, options);
      for (const message of notes) arc.onEvent?.({ type: "warning", message });
      return changes;
    },
    remove(): void {
      base?.remove();
      work?.remove();
    },
  };
}
