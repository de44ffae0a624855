import { exists, ignoring, keyOf, listFolder, removeFile, statePath, tryLock, waitForLock } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import { findRoot } from "@scriptor/probator";
import { endActivity, endOrphans } from "./activity.js";
import { journalPath, readJournal } from "./journal/store.js";
import { finish, rollBack } from "./journal/transaction.js";
import type { RunOptions } from "./types.js";

const lockName = (key: string): string => `project ${key}`;

/** Runs `work` as the project's one writer, after restoring whatever an earlier one left unfinished. */
export async function withProject<T>(root: string, options: RunOptions, work: (key: string) => Promise<T>): Promise<T> {
  // A folder inside a repository shares the repository's lock.
  const key = keyOf(findRoot(root));
  const lock = await waitForLock(lockName(key), options.signal, () =>
    options.onEvent?.({ type: "stage", ids: [], stage: "waiting" }),
  );
  try {
    await recover(key, options);
    return await work(key).finally(() => ignoring([], () => endActivity(key)));
  } finally {
    await lock.release();
  }
}

/** Restores every project of this user that a crash left unfinished, unless someone is at work there. */
export async function recoverProjects(options: RunOptions = {}): Promise<void> {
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

async function recover(key: string, { onEvent }: RunOptions): Promise<void> {
  await endOrphans(key);
  const draft = statePath("projects", `.${key}.journal.tmp`);
  if (exists(draft)) removeFile(draft);
  const journal = exists(journalPath(key)) ? readJournal(key) : undefined;
  if (!journal) return;
  onEvent?.({ type: "stage", ids: [], stage: "recovering" });
  if (journal.state === "closed") finish(key, journal, journal.filings);
  const verdicts = journal.state === "open" ? rollBack(key, journal) : journal.filings.map(({ verdict }) => verdict);
  if (journal.state === "open")
    onEvent?.({ type: "warning", message: `restored an unfinished change in ${journal.root}` });
  for (const verdict of verdicts) onEvent?.({ type: "verdict", verdict });
}
