import { commit, type Link } from "../link.js";
import { dispatchOf, type NodeRecord, type Order, type Outcome, type Reply } from "../wire.js";
import type { Tester } from "./tester.js";
import { recordRun } from "./timings.js";
import type { WorkerOptions } from "./types.js";

/** Where a node takes its orders, one at a time. */
export interface Desk {
  running(): NodeRecord["running"];
  serve(order: Order): Promise<void>;
  /** Strikes the tickets whose dispatcher or job is gone, and stops a test that nobody waits for. */
  sweep(): Promise<void>;
  /** Stops the test without a reply, and takes no more. */
  close(): void;
}

const REPLIES_KEPT_SECONDS = 3600;
/** A ticket that lies this many beats before an idle node has lost its job, as when Redis lost its last writes. */
const MAX_IDLE_SWEEPS = 10;

export function openDesk({ redis, keys }: Link, node: string, tester: Tester, options: WorkerOptions): Desk {
  const { projects, onEvent } = options;
  let current: { ticket: string; work: NodeRecord["running"][number]; stop: AbortController } | undefined;
  let [isClosed, idleSweeps] = [false, 0];

  /** Undefined if the test was stopped. */
  const test = async ({ version, ticket, id, project, commit }: Order, patch: Buffer): Promise<Outcome | undefined> => {
    const folder = Object.hasOwn(projects, project) ? projects[project] : undefined;
    if (version !== 1) return { kind: "declined", why: "its Scriptor is too old for this order" };
    if (folder === undefined) return { kind: "declined", why: `"${project}" is not under its [projects]` };
    const work: NodeRecord["running"][number] = { id, project, stage: "copying", since: new Date().toISOString() };
    const stop = new AbortController();
    current = { ticket, work, stop };
    onEvent?.({ type: "started", id, project });
    const outcome = await tester.test({ folder, commit, patch }, stop.signal, (stage) => {
      work.stage = stage;
    });
    current = undefined;
    if (stop.signal.aborted) return void onEvent?.({ type: "notice", message: `stopped testing ${id}` });
    if (outcome.kind === "declined") onEvent?.({ type: "warning", message: `cannot test ${id}: ${outcome.why}` });
    else {
      Object.assign(outcome.verdict, { id, project });
      recordRun(folder, outcome.verdict);
      onEvent?.({ type: "verdict", verdict: outcome.verdict });
    }
    return outcome;
  };

  return {
    running: () => (current ? [current.work] : []),
    async serve(order: Order): Promise<void> {
      const { ticket, id } = order;
      const dispatch = dispatchOf(ticket);
      idleSweeps = 0;
      const patch =
        (await redis.hexists(keys.sent(node), ticket)) && (await redis.hgetBuffer(keys.patches(dispatch), id));
      const outcome = patch && !isClosed ? await test(order, patch) : undefined;
      // In one step, so that a dispatcher that finds neither the ticket nor a reply knows that the order is lost.
      const multi = redis.multi().hdel(keys.sent(node), ticket);
      const reply: Reply | undefined = outcome && { version: 1, ticket, outcome };
      if (reply) multi.rpush(keys.replies(dispatch), JSON.stringify(reply));
      await commit(multi.expire(keys.replies(dispatch), REPLIES_KEPT_SECONDS));
    },
    async sweep(): Promise<void> {
      const before = current;
      const tickets = new Set(await redis.hkeys(keys.sent(node)));
      idleSweeps = current || tickets.size === 0 ? 0 : idleSweeps + 1;
      const areJobsLost = idleSweeps > MAX_IDLE_SWEEPS;
      for (const ticket of tickets) {
        if (!areJobsLost && (await redis.exists(keys.patches(dispatchOf(ticket))))) continue;
        await redis.hdel(keys.sent(node), ticket);
        tickets.delete(ticket);
      }
      if (before && !tickets.has(before.ticket)) before.stop.abort();
    },
    close(): void {
      isClosed = true;
      current?.stop.abort();
    },
  };
}
