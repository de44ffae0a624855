import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { connectRedis, type RedisAddress, redisError } from "@scriptor/redis-inbox";
import { Worker } from "bullmq";
import { type Link, linkTo } from "../link.js";
import { testerPath } from "../tester-path.js";
import { type Order, queueName } from "../wire.js";
import { type Health, watchHealth } from "./health.js";
import { type Report, takeName } from "./lease.js";
import { openDesk } from "./orders.js";
import { openTester, type Tester } from "./tester.js";
import { recordedSeconds } from "./timings.js";
import type { WorkerOptions } from "./types.js";

const BEAT_MS = 1000;
/** How long a worker that leaves waits for a Redis that may be down. */
const FAREWELL_MS = 2000;

interface Post extends WorkerOptions {
  link: Link;
  tester: Tester;
  health(): Health;
  warn(error: unknown): void;
  /** Gives undefined instead of waiting on, once the signal has fired. */
  unlessStopped<T>(work: Promise<T>): Promise<T | undefined>;
}

/** Joins the fleet, publishes this machine's score and tests what it is sent, until the signal fires. */
export async function runWorker(address: RedisAddress, options: WorkerOptions): Promise<void> {
  const { onEvent } = options;
  const onNotice = (level: string, message: string): void =>
    onEvent?.({ type: level === "warn" ? "warning" : "notice", message });
  const redis = await connectRedis(address, { lasting: true, signal: options.signal, onNotice });
  const ending = new AbortController();
  const signal = AbortSignal.any([options.signal, ending.signal]);
  const tester = openTester(testerPath());
  let lastWarning = "";
  const warn = (error: unknown): void => {
    const { message } = redisError(address, error);
    // The connection itself says when it is down.
    if (message !== lastWarning && redis.status === "ready" && !signal.aborted) onEvent?.({ type: "warning", message });
    lastWarning = message;
  };
  const unlessStopped = <T>(work: Promise<T>): Promise<T | undefined> =>
    new Promise((resolve, reject) => {
      const stop = (): void => resolve(undefined);
      if (signal.aborted) stop();
      signal.addEventListener("abort", stop);
      work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
    });
  try {
    const health = await watchHealth({ ...options, signal });
    const link = linkTo(address, redis);
    while (!signal.aborted) await serveUnderName({ ...options, signal, link, tester, health, warn, unlessStopped });
  } catch (error) {
    if (!signal.aborted) throw redisError(address, error);
  } finally {
    ending.abort();
    await tester.close();
    redis.disconnect();
  }
}

/** Ends when the signal fires, or when the name is lost, as to a worker that started while this one was paused. */
async function serveUnderName(post: Post): Promise<void> {
  const { link, signal, warn, unlessStopped } = post;
  const report = (running: Report["running"] = []): Report => {
    const projects = Object.entries(post.projects).map(([name, folder]) => [name, recordedSeconds(folder)]);
    return { ...post.health(), projects: Object.fromEntries(projects), running };
  };
  const lease = await unlessStopped(takeName(link, post.name ?? hostname(), report()));
  if (!lease) return;
  const desk = openDesk(link, lease.name, post.tester, post);
  let serving: Promise<void> = Promise.resolve();
  const serve = ({ data }: { data: Order }): Promise<void> => {
    // Without its ticket the order is placed anew; with it, its dispatcher would wait for ever.
    serving = desk.serve(data).catch(async (error) => {
      warn(error);
      await link.redis.hdel(link.keys.sent(lease.name), data.ticket).catch(warn);
    });
    return serving;
  };
  const worker = new Worker<Order>(queueName(lease.name), serve, { ...link.settings, maxStalledCount: 100 });
  worker.on("error", warn);
  post.onEvent?.({ type: "joined", name: lease.name });

  const beat = async (): Promise<boolean> => {
    if (!(await lease.renew(report(desk.running())))) return false;
    await desk.sweep();
    return true;
  };
  do await sleep(BEAT_MS, undefined, { signal }).catch(() => {});
  while (!signal.aborted && (await unlessStopped(beat().catch((error) => warn(error) ?? true))));

  desk.close();
  const farewell = Promise.allSettled([worker.close(true), lease.release(), serving]);
  await (signal.aborted ? Promise.race([farewell, sleep(FAREWELL_MS, undefined, { ref: false })]) : farewell);
}
