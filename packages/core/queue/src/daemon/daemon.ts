import { statSync } from "node:fs";
import { bestEffort, statePath, tryLock } from "@scriptor/disk";
import { messageOf, ScriptorError } from "@scriptor/errors";
import { announceDaemon, findDaemon, isPatchName, openInbox, pruneInbox } from "@scriptor/inbox";
import type { RunOptions } from "@scriptor/pipeline";
import { loadSettings } from "@scriptor/settings";
import { recoverProjects } from "../project.js";
import { createAlarm } from "./alarm.js";
import { openDispatcher } from "./dispatch.js";
import { openIntake } from "./intake.js";
import { openLanes } from "./lanes.js";
import type { Watch } from "./watch.js";

export interface DaemonOptions extends RunOptions {
  /** Returns once the inbox is drained. */
  once?: boolean;
  /** Other hosts serve the same folder: poll it, and take only the patches of listed projects. */
  shared?: boolean;
  /** Called once this process is the inbox's daemon, before any patch runs. */
  onStart?: (inbox: string) => unknown;
}

const RESCAN_MS = 2000;
const POLL_MS = 250;
/** chokidar reads the whole folder on each event, so with more than this waiting it rests. */
const MAX_WATCHED = 200;
const MAX_FAULTS_ONCE = 3;
const PRUNE_EVERY = 1000;

/** Serves an inbox until `signal` fires. Work in progress is then restored, and its patches stay queued. */
export async function runDaemon(path: string, options: DaemonOptions = {}): Promise<void> {
  const inbox = openInbox(path);
  const lock = await tryLock(`daemon ${statePath()} ${inbox}`);
  if (!lock) {
    const pid = findDaemon(inbox)?.owner.pid;
    const message = `another speculator${pid ? ` (process ${pid})` : ""} is already running on ${inbox}`;
    throw new ScriptorError("already-running", message, { hint: "Use that one, or stop it first." });
  }
  let withdraw = (): void => {};
  try {
    withdraw = announceDaemon(inbox);
    await options.onStart?.(inbox);
    await recoverProjects(options);
    await serve(inbox, options);
  } finally {
    bestEffort(withdraw);
    await lock.release();
  }
}

async function serve(inbox: string, options: DaemonOptions): Promise<void> {
  const { once, shared } = options;
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, ...(options.signal ? [options.signal] : [])]);
  const alarm = createAlarm(signal);
  let [unpruned, lastFault] = [1, ""];
  const onEvent: RunOptions["onEvent"] = (event) => {
    if (event.type === "verdict") unpruned++;
    options.onEvent?.(event);
  };
  const complain = (error: unknown): void => {
    if (messageOf(error) !== lastFault) onEvent({ type: "warning", message: messageOf(error) });
    lastFault = messageOf(error);
  };
  const intake = openIntake(inbox, !shared);
  const onFault = (error: Error, count: number): void =>
    once && count >= MAX_FAULTS_ONCE ? stop.abort(error) : complain(error);
  const lanes = openLanes(inbox, {
    ...options,
    signal,
    onEvent,
    onFault,
    onDone: intake.forget,
    onProgress: alarm.ring,
  });
  const dispatcher = openDispatcher(inbox, intake, lanes, { ...options, signal, onEvent });
  const onChange = (name: string): void => (isPatchName(name) && !intake.isTaken(name) ? alarm.ring() : undefined);
  const watch: Watch | undefined =
    once || shared ? undefined : (await import("./watch.js")).watchFolder(inbox, onChange, complain);

  let { queue, projects } = await loadSettings();
  let [wasRung, folder] = [true, statSync(inbox).ino];
  try {
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      try {
        ({ queue, projects } = await loadSettings());
        if (!wasRung) {
          // A folder that was removed and made anew sends no events to the old watch.
          const { ino } = statSync(openInbox(inbox));
          if (ino !== folder) await watch?.set(false);
          folder = ino;
          dispatcher.review(projects);
        }
        // The watch starts before a scan, so that no patch arrives unseen between them.
        if (!isFirst) await watch?.set(lanes.size() <= MAX_WATCHED);
        dispatcher.dispatch(intake.collect(), projects);
        if (isFirst) alarm.ring();
        if (unpruned >= PRUNE_EVERY || (unpruned > 0 && !wasRung && lanes.isIdle())) {
          unpruned = 0;
          pruneInbox(inbox, queue.keep);
        }
      } catch (error) {
        if (once) throw error;
        complain(error);
      }
      if (once && lanes.isIdle() && intake.nextDue() === undefined) break;
      wasRung = await alarm.wait(Math.min(intake.nextDue() ?? Infinity, shared ? POLL_MS : RESCAN_MS));
    }
    stop.signal.throwIfAborted();
  } finally {
    stop.abort();
    await Promise.all([watch?.set(false), lanes.idle()]);
    if (unpruned > 0) bestEffort(() => pruneInbox(inbox, queue.keep));
  }
}
