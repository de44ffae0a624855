import type { Notify } from "@scriptor/reception";
import type { Redis } from "ioredis";
import type { RedisAddress } from "./address.js";

/** One inbox's place at one Redis. */
export interface Post {
  inbox: string;
  address: RedisAddress;
  redis: Redis;
  /** The same after a restart, so that a speculator knows the jobs and answers that it left unfinished. */
  owner: string;
  notify: Notify;
  /** Logs a fault, unless it is the same as the last. */
  complain(what: string, error: unknown): void;
}

/** Settles as `work` does, or throws once `signal` fires. A command waits for as long as Redis is away. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}

const REPLY_MS = 4000;

/** Gives up on a reply after a few seconds, and `extraMs`. */
export function within<T>(reply: Promise<T>, extraMs = 0): Promise<T> {
  const limit = REPLY_MS + extraMs;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, limit, `no answer within ${Math.round(limit / 1000)} s`);
    reply.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
