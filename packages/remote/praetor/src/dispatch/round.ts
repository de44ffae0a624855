import { randomUUID } from "node:crypto";
import { parseRecord } from "@scriptor/disk";
import { commit, type Link } from "../link.js";
import { DEFAULT_THRESHOLD, rankNodes, serves } from "../rank.js";
import { type FleetNode, readNodes } from "../roster.js";
import { LEASE_MS, type Order, type Reply } from "../wire.js";
import { type Ledger, type Sending, settle, type Task, takeBack, takeReply } from "./ledger.js";
import { DeclinedError } from "./types.js";

/** Longer than a worker's, since a large patch keeps the dispatcher from renewing it. */
const PATCHES_KEPT_MS = 2 * LEASE_MS;

/** Takes in replies, takes back what nodes have lost, and sends what waits to whichever node is best. */
export async function runRound(link: Link, ledger: Ledger): Promise<void> {
  const { redis, keys } = link;
  await redis.pexpire(keys.patches(ledger.id), PATCHES_KEPT_MS);
  // Tickets are read before replies: one that is gone has then either been answered or been lost.
  const nodes = await readNodes(link);
  const [replies] = await commit(redis.multi().lrange(keys.replies(ledger.id), 0, -1).del(keys.replies(ledger.id)));
  for (const text of replies as string[]) receive(ledger, text);
  for (const task of ledger.tasks) if (task.sending) await checkOn(link, ledger, task, task.sending, nodes);
  await placeWaiting(
    link,
    ledger,
    nodes.filter(({ alive }) => alive),
  );
}

export function receive(ledger: Ledger, text: string): void {
  const reply = parseRecord<Reply>(text);
  if (reply) takeReply(ledger, reply);
}

async function checkOn(link: Link, ledger: Ledger, task: Task, sending: Sending, nodes: FleetNode[]): Promise<void> {
  const node = nodes.find(({ name }) => name === sending.node);
  if (node?.alive && Object.hasOwn(node.sent, sending.ticket)) return;
  // A worker that leaves in good order strikes its tickets.
  const wasRunning = node?.sent[sending.ticket] !== undefined && node.running.some(({ id }) => id === task.id);
  await link.redis.hdel(link.keys.sent(sending.node), sending.ticket);
  const what = node?.alive ? `${sending.node} has lost ${task.id}` : `${sending.node} is gone with ${task.id}`;
  ledger.onEvent?.({ type: "warning", message: `${what}; it will be sent again` });
  takeBack(ledger, task, sending, wasRunning);
}

async function placeWaiting(link: Link, ledger: Ledger, live: FleetNode[]): Promise<void> {
  const { project, threshold = DEFAULT_THRESHOLD, declined, onEvent } = ledger;
  const serving = live.filter((node) => serves(node, project));
  const willing = serving.filter(({ name }) => !declined.has(name));
  const waiting = ledger.tasks.filter(({ sending, verdict }) => !sending && !verdict);
  if (waiting.length > 0 && serving.length > 0 && willing.length === 0) {
    const reasons = serving.map(({ name }) => `${name}: ${declined.get(name)?.why}`);
    const isUnknownCommit = serving.every(({ name }) => declined.get(name)?.isUnknownCommit);
    throw new DeclinedError(`no node can test ${project} (${reasons.slice(0, 3).join("; ")})`, isUnknownCommit);
  }

  let count = 0;
  let isFull = false;
  for (const task of waiting) {
    const untried = willing.filter(({ name }) => !task.doubtful.some(({ node }) => node === name));
    const last = task.doubtful.at(-1);
    if (last && untried.length === 0) {
      settle(ledger, task, last);
      continue;
    }
    const candidates = isFull ? [] : rankNodes(untried, project, ledger);
    const best = candidates[0];
    const node = untried.find(({ name }) => name === best?.node);
    if (best && node && best.am > threshold)
      await send(link, ledger, task, node, { sm: best.sm, load: best.load, am: best.am, candidates });
    else [count, isFull] = [count + 1, isFull || !last];
  }
  if (count === 0) return;
  const served = [...new Set(live.flatMap(({ projects }) => Object.keys(projects)))].sort();
  onEvent?.({ type: "waiting", count, ranking: rankNodes(willing, project, ledger), served });
}

async function send(link: Link, ledger: Ledger, task: Task, node: FleetNode, scores: Sending["scores"]): Promise<void> {
  const { redis, keys } = link;
  const { id, patch } = task;
  const ticket = `${ledger.id}.${randomUUID()}`;
  const order: Order = { version: 1, ticket, id, project: ledger.project, commit: ledger.commit };
  await commit(
    redis
      .multi()
      .hset(keys.patches(ledger.id), id, Buffer.from(patch.buffer, patch.byteOffset, patch.length))
      .pexpire(keys.patches(ledger.id), PATCHES_KEPT_MS)
      .hset(keys.sent(node.name), ticket, ledger.project),
  );
  await link.queueOf(node.name).add("test", order, { removeOnComplete: true, removeOnFail: true });
  node.sent[ticket] = ledger.project;
  task.attempts++;
  task.sending = { node: node.name, ticket, scores };
  ledger.onEvent?.({ type: "sent", id, node: node.name, scores });
}
