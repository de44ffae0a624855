import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { keyOf, statePath } from "@scriptor/disk";
import { withScriptorErrors } from "@scriptor/errors";
import { openInbox } from "@scriptor/inbox";
import type { Entrance, Notify } from "@scriptor/reception";
import { loadSettings } from "@scriptor/settings";
import { describeRedisError, type RedisAddress } from "./address.js";
import { type Answers, openAnswers } from "./answers.js";
import { checkServer } from "./check-server.js";
import { connectRedis } from "./connect.js";
import { consume } from "./consume.js";
import { isRefusal, redisError } from "./errors.js";
import { type Post, unlessAborted } from "./post.js";

export interface ServeOptions {
  /** Takes what waits now, and resolves when that is in the inbox. `close` then sends the verdicts. */
  once?: boolean;
  /** Cuts the start short. */
  signal?: AbortSignal;
  onNotice?: Notify;
}

const LOOK_MS = 500;
const REPEAT_MS = 60_000;
const FAREWELL_MS = 2000;

/**
 * Moves the patches of the projects under `[projects]` from Redis into the inbox, and sends their verdicts back.
 * Throws if Redis refuses the login. Unless `once`, a Redis that is away is waited for in the background.
 */
export function serveRedis(path: string, address: RedisAddress, options: ServeOptions = {}): Promise<Entrance> {
  return withScriptorErrors(() => serve(path, address, options));
}

async function serve(path: string, address: RedisAddress, options: ServeOptions): Promise<Entrance> {
  const { once, signal, onNotice: notify = () => {} } = options;
  const inbox = openInbox(path);
  const said = new Map<string, number>();
  const place: Omit<Post, "redis"> = {
    inbox,
    address,
    notify,
    owner: keyOf(JSON.stringify([hostname(), statePath(), inbox])),
    complain(what: string, error: unknown): void {
      const message = `${what}: ${describeRedisError(address, error)}`;
      for (const [text, time] of said) if (performance.now() - time > REPEAT_MS) said.delete(text);
      if (said.has(message)) return;
      said.set(message, performance.now());
      notify("warn", message);
    },
  };
  const probe = await connectRedis(address, { signal }).catch((error) => {
    if (once || isRefusal(error) || signal?.aborted) throw error;
  });
  if (probe && once) return drain({ ...place, redis: probe }, signal ?? new AbortController().signal);
  probe?.disconnect();
  return keepServing(place);
}

const listProjects = async (): Promise<string[]> => Object.keys((await loadSettings()).projects);

async function drain(post: Post, signal: AbortSignal): Promise<Entrance> {
  const fail = (error: unknown): never => {
    post.redis.disconnect();
    signal.throwIfAborted();
    throw redisError(post.address, error);
  };
  const answers = await unlessAborted(signal, openAnswers(post)).catch(fail);
  for (const project of await listProjects()) await consume(post, answers, project, signal, true).catch(fail);
  return { announce: (id) => announce(post, answers, id), close: () => leave(post, answers) };
}

function keepServing(place: Omit<Post, "redis">): Entrance {
  const stop = new AbortController();
  const { signal } = stop;
  const consumers = new Map<string, { stop: AbortController; done: Promise<void> }>();
  let post: Post | undefined;
  let answers: Answers | undefined;
  let isLooking = false;

  const look = async (): Promise<void> => {
    if (!post) {
      post = { ...place, redis: await connectRedis(place.address, { lasting: true, signal, onNotice: place.notify }) };
      for (const warning of await checkServer(post.redis)) place.notify("warn", warning);
    }
    answers ??= await openAnswers(post);
    const projects = await listProjects();
    signal.throwIfAborted();
    for (const [project, consumer] of consumers) if (!projects.includes(project)) consumer.stop.abort();
    for (const project of projects.filter((each) => !consumers.has(each))) {
      const own = new AbortController();
      const done = consume(post, answers, project, own.signal)
        .catch((error) => place.complain(`the queue of "${project}" cannot be opened`, error))
        .finally(() => consumers.delete(project));
      consumers.set(project, { stop: own, done });
      place.notify("info", `taking the patches for "${project}" from ${place.address.shown}`);
    }
    await answers.updateAll();
  };
  const tick = async (): Promise<void> => {
    if (isLooking) return;
    isLooking = true;
    await look().catch((error) => signal.aborted || place.complain("Redis is not served for now", error));
    isLooking = false;
  };
  const timer = setInterval(tick, LOOK_MS);
  void tick();

  return {
    announce: (id) => post && answers && announce(post, answers, id),
    async close(): Promise<void> {
      clearInterval(timer);
      stop.abort();
      for (const consumer of consumers.values()) consumer.stop.abort();
      await promptly(Promise.all([...consumers.values()].map(({ done }) => done)));
      if (post) await leave(post, answers);
    },
  };
}

function announce(post: Post, answers: Answers, id: string): void {
  answers.update(id).catch((error) => post.complain("verdicts cannot be sent to Redis for now", error));
}

/** What cannot be answered now is answered by the next speculator on this inbox. */
async function leave({ redis, complain }: Post, answers?: Answers): Promise<void> {
  const flush = async (): Promise<unknown> => Promise.all([answers?.updateAll(), redis.ping()]);
  if (redis.status === "ready")
    await promptly(flush().catch((error) => complain("some verdicts were not sent", error)));
  redis.disconnect();
}

const promptly = (work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, sleep(FAREWELL_MS, undefined, { ref: false })]);
