import { Redis } from "ioredis";
import { describeRedisError, type RedisAddress } from "./address.js";
import { isRefusal, redisError } from "./errors.js";

export interface ConnectOptions {
  /** For a server: waits for Redis to come up, and reconnects for ever. Commands wait meanwhile. */
  lasting?: boolean;
  /** Gives up the wait for the first connection. */
  signal?: AbortSignal;
  /** A lasting connection says when it is lost and when it is back, once each. */
  onNotice?: (level: "info" | "warn", message: string) => void;
}

const CLOSED = "the connection was closed";
const CONNECT_MS = 4000;
const MAX_PAUSE_MS = 1000;

/**
 * Gives a connection that is ready, and fit for BullMQ's `connection`; end it with `disconnect()`. Unless it is
 * `lasting`, it fails within seconds and never reconnects. A refused login fails either kind. No error holds the password.
 */
export async function connectRedis(address: RedisAddress, options: ConnectOptions = {}): Promise<Redis> {
  const { lasting, signal, onNotice } = options;
  signal?.throwIfAborted();
  const redis = new Redis({
    ...address.options,
    connectTimeout: CONNECT_MS,
    disconnectTimeout: 100,
    // That check runs INFO, and prints advice of its own to a user who may not. A PING does for one conversation.
    enableReadyCheck: lasting === true,
    keepAlive: 10_000,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => (lasting ? Math.min(50 * attempt, MAX_PAUSE_MS) : null),
  });
  let [trouble, isDown]: [unknown, boolean] = [CLOSED, false];
  redis.on("error", (error) => {
    trouble = error;
  });
  redis.on("reconnecting", () => {
    if (!isDown)
      onNotice?.(
        "warn",
        `cannot reach Redis at ${address.shown}: ${describeRedisError(address, trouble)}; trying again`,
      );
    isDown = true;
  });
  redis.on("ready", () => {
    if (isDown) onNotice?.("info", `Redis at ${address.shown} answers again`);
    [trouble, isDown] = [CLOSED, false];
  });

  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => {};
  try {
    await new Promise<void>((resolve, reject) => {
      const fail = (why: unknown): void => reject(redisError(address, why, `cannot reach Redis at ${address.shown}`));
      onAbort = () => reject(signal?.reason);
      signal?.addEventListener("abort", onAbort);
      // The socket's own limit misses a server that accepts and then says nothing.
      if (!lasting) timer = setTimeout(fail, CONNECT_MS, `no answer within ${CONNECT_MS / 1000} s`);
      const refuse = (error: unknown): void => reject(redisError(address, error, `Redis at ${address.shown} refused`));
      const onNoPong = (error: Error): void =>
        error.message.startsWith("NOPERM") ? resolve() : isRefusal(error) ? refuse(error) : fail(error);
      redis.once("ready", () => (lasting ? resolve() : redis.ping().then(() => resolve(), onNoPong)));
      redis.once("end", () => fail(trouble)).on("error", (error) => isRefusal(error) && refuse(error));
    });
    return redis;
  } catch (error) {
    redis.disconnect();
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", onAbort);
  }
}
