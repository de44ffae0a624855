import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { withScriptorErrors } from "@scriptor/errors";
import PQueue from "p-queue";
import type { FormatOptions } from "../types.js";

/** What the files of one call share. */
export interface Session extends FormatOptions {
  /** Holds the number of tools that run at once to the number of cores. */
  queue: PQueue;
  /** Makes a folder that lasts as long as the session. */
  newFolder(): string;
  /** What each program printed for `--version`. */
  versions: Map<string, Promise<string | undefined>>;
}

/** Does some work for each item, all at once. Nothing is still running, or left on disk, when it returns or throws. */
export async function inSession<Item, Result>(
  items: readonly Item[],
  options: FormatOptions,
  work: (item: Item, session: Session) => Promise<Result>,
): Promise<Result[]> {
  let scratch: string | undefined;
  const session: Session = {
    ...options,
    root: resolve(options.root),
    queue: new PQueue({ concurrency: availableParallelism() }),
    versions: new Map(),
    newFolder() {
      scratch ??= realpathSync(mkdtempSync(join(tmpdir(), "scriptor-format-")));
      return mkdtempSync(join(scratch, "project-"));
    },
  };
  const results = items.map((item) => work(item, session));
  await Promise.allSettled(results);
  await session.queue.onIdle();
  if (scratch) rmSync(scratch, { recursive: true, force: true });
  return withScriptorErrors(() => Promise.all(results));
}
