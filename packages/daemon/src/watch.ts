import { once } from "node:events";
import { basename } from "node:path";
import { type FSWatcher, watch } from "chokidar";

export interface Watch {
  /** Starts or stops watching. It resolves once events come. */
  set(isOn: boolean): Promise<void>;
}

/** Reports the names that change in a folder. It is only a hint to look, since events can get lost. */
export function watchFolder(
  folder: string,
  onChange: (name: string) => void,
  onError: (error: unknown) => void,
): Watch {
  let watcher: FSWatcher | undefined;
  return {
    async set(isOn: boolean): Promise<void> {
      if (isOn === (watcher !== undefined)) return;
      const old = watcher;
      // The folder's own events are enough, so chokidar is kept from watching each file.
      watcher = isOn ? watch(folder, { depth: 0, ignoreInitial: true, ignored: (path) => path !== folder }) : undefined;
      watcher?.on("raw", (_, path) => onChange(basename(path ?? ""))).on("error", onError);
      await (watcher ? once(watcher, "ready").catch(() => {}) : old?.close());
    },
  };
}
