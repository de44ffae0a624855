import { bestEffort, keyOf, listFolder, statePath, tryLock, waitForLock } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import { readJournal, removeUnfinishedJournal } from "@scriptor/journal";
import { findRoot } from "@scriptor/probator";
import { endActivity, endOrphans } from "./activity.js";
import type { LockedTree, Recorder, RunOptions } from "./types.js";
import { finish, type PendingRecord, rollBack } from "./workspace/transaction.js";

type Options = RunOptions & { recorder: Recorder };

const lockName = (key: string): string => `project ${key}`;

/** Runs `work` as the tree's one writer, after restoring whatever an earlier one left unfinished. */
export async function withLock<T>(root: string, options: Options, work: (tree: LockedTree) => Promise<T>): Promise<T> {
  const { recorder, signal, onEvent, onProgress } = options;
  // A folder inside a repository shares the repository's lock.
  const key = keyOf(findRoot(root));
  const lock = await waitForLock(lockName(key), signal, () => onEvent?.({ type: "stage", ids: [], stage: "waiting" }));
  try {
    await recover(key, options);
    return await work({ root, key, recorder, signal, onEvent, onProgress }).finally(() =>
      bestEffort(() => endActivity(key)),
    );
  } finally {
    await lock.release();
  }
}

/** Restores every project of this user that a crash left unfinished, unless someone is at work there. */
export async function recoverAll(options: Options): Promise<void> {
  const keys = listFolder(statePath("projects")).map((name) => /[0-9a-f]+/.exec(name)?.[0] ?? "");
  for (const key of new Set(keys)) {
    const lock = await tryLock(lockName(key));
    if (!lock) continue;
    await recover(key, options).catch((error) =>
      options.onEvent?.({ type: "warning", message: `recovery failed: ${messageOf(error)}` }),
    );
    await lock.release();
  }
}

async function recover(key: string, { recorder, onEvent }: Options): Promise<void> {
  await endOrphans(key);
  removeUnfinishedJournal(key);
  const journal = readJournal<PendingRecord>(key);
  if (!journal) return;
  const tree = { root: journal.root, key, recorder, onEvent };
  onEvent?.({ type: "stage", ids: [], stage: "recovering" });
  if (journal.state === "closed") return void finish(tree, journal.place, journal.records);
  await rollBack(tree, journal);
  onEvent?.({ type: "warning", message: `restored an unfinished change in ${journal.root}` });
}
