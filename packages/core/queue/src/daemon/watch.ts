import { once } from "node:events";
import { basename } from "node:path";
import { bestEffort, listFolder } from "@scriptor/disk";
import { type FSWatcher, watch } from "chokidar";
import { isNetworkMount } from "./hosts.js";

export interface Watch {
  /** Starts or stops watching. It resolves once events come. */
  set(isOn: boolean): Promise<void>;
}

const POLL_MS = 250;

/** Reports the names that change in a folder. It is only a hint to look, since events can get lost. */
export function watchFolder(
  folder: string,
  onChange: (name: string) => void,
  onError: (error: unknown) => void,
): Watch {
  if (isNetworkMount(folder)) return pollFolder(folder, onChange);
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

/** Reports each name once, when it appears. */
export function pollFolder(folder: string, onChange: (name: string) => void): Watch {
  let known = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const poll = (): void => {
    const earlier = known;
    known = new Set(bestEffort(() => listFolder(folder)));
    for (const name of known) if (!earlier.has(name)) onChange(name);
  };
  return {
    async set(isOn: boolean): Promise<void> {
      if (!isOn) clearInterval(timer);
      timer = isOn ? (timer ?? setInterval(poll, POLL_MS)) : undefined;
    },
  };
}
