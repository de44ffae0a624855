import { closeSync, constants, openSync } from "node:fs";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { hasCode } from "@scriptor/errors";
import { ignoring, makeFolder } from "./files.js";
import { keyOf, statePath } from "./state.js";

export interface Lock {
  release(): Promise<void>;
}

/** How long a holder that had waiters stands back, so that it cannot starve them. */
const YIELD_MS = 20;
const O_EXLOCK = 0x20;

// Most commands that load this package take no lock.
const net = (): typeof import("node:net") => process.getBuiltinModule("node:net");

const socketOf = (name: string): string => `\0scriptor-${keyOf(name)}`;

/** Takes the lock if it is free. The kernel releases it when this process ends, and never before. */
export function tryLock(name: string): Promise<Lock | undefined> {
  if (process.platform !== "linux") return Promise.resolve(tryFileLock(name));
  const waiters = new Set<Socket>();
  const server = net().createServer((socket) => waiters.add(socket.unref().on("error", () => {})));
  const release = async (): Promise<void> => {
    server.close();
    for (const socket of waiters) socket.destroy();
    if (waiters.size > 0) await sleep(YIELD_MS);
  };
  return new Promise((resolve, reject) => {
    server.once("error", (error) => (hasCode(error, "EADDRINUSE") ? resolve(undefined) : reject(error)));
    server.listen({ path: socketOf(name), exclusive: true }, () => resolve({ release })).unref();
  });
}

function tryFileLock(name: string): Lock | undefined {
  makeFolder(statePath("locks"), 0o700);
  const flags = constants.O_CREAT | constants.O_RDWR | constants.O_NONBLOCK | O_EXLOCK;
  const fd = ignoring(["EAGAIN"], () => openSync(statePath("locks", keyOf(name)), flags));
  return fd === undefined ? undefined : { release: async () => closeSync(fd) };
}

/** Waits for the lock. `onWait` is called once, if someone else has it. */
export async function waitForLock(name: string, signal?: AbortSignal, onWait?: () => void): Promise<Lock> {
  for (let isFirst = true; ; isFirst = false) {
    signal?.throwIfAborted();
    const lock = await tryLock(name);
    if (lock) return lock;
    if (isFirst) onWait?.();
    if (process.platform === "linux") await untilClosed(socketOf(name), signal);
    await sleep(process.platform === "linux" ? 1 : YIELD_MS / 2);
  }
}

function untilClosed(path: string, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const socket = net()
      .connect(path)
      .on("error", () => {})
      .resume();
    const stop = (): void => void socket.destroy();
    signal?.addEventListener("abort", stop);
    socket.on("close", () => {
      signal?.removeEventListener("abort", stop);
      resolve();
    });
  });
}
