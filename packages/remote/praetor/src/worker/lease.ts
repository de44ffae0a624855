import { randomUUID } from "node:crypto";
import { readlinkSync } from "node:fs";
import { hostname } from "node:os";
import { ignoring, isAlive, markOf, type ProcessMark, parseRecord } from "@scriptor/disk";
import { commit, type Link, timeOf } from "../link.js";
import { readNodes } from "../roster.js";
import { LEASE_MS, type NodeRecord } from "../wire.js";

export type Report = Omit<NodeRecord, "version" | "name" | "host" | "heard">;

/** A worker's hold on a name. */
export interface Lease {
  name: string;
  /** Publishes the report. False if the lease ran out and another worker has the name now. */
  renew(report: Report): Promise<boolean>;
  /** Lets dispatchers move the node's work at once. */
  release(): Promise<void>;
}

interface Holder {
  version: 1;
  /** Where its process id means something. */
  machine: string;
  process: ProcessMark;
  nonce: string;
}

/** Sets the lease and the record if the lease is free, ours or a dead worker's. Otherwise gives its holder. */
const HOLD = `
local holder = redis.call("GET", KEYS[1])
if holder and holder ~= ARGV[1] and holder ~= ARGV[2] then return holder end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[3])
redis.call("HSET", KEYS[2], ARGV[4], ARGV[5])`;
const RELEASE = `if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("DEL", KEYS[1], KEYS[2]) end`;

const FORGET_SECONDS = 7 * 86_400;

const thisMachine = (): string =>
  [
    hostname(),
    ignoring(["ENOENT", "EACCES"], () => readlinkSync("/proc/self/ns/pid")),
    markOf(process.pid).start.split("/")[0],
  ].join();

/** Takes the name `wanted`, or else the first of NAME-2, NAME-3 and so on that no live worker has. */
export async function takeName(link: Link, wanted: string, first: Report): Promise<Lease> {
  const { redis, keys } = link;
  const self: Holder = { version: 1, machine: thisMachine(), process: markOf(process.pid), nonce: randomUUID() };
  const mine = JSON.stringify(self);
  const hold = async (name: string, report: Report, dead = ""): Promise<string | null> => {
    const heard = new Date(await timeOf(redis)).toISOString();
    const record: NodeRecord = { version: 1, name, host: hostname(), heard, ...report };
    const args = [keys.lease(name), keys.nodes, mine, dead, LEASE_MS, name, JSON.stringify(record)];
    return (await redis.eval(HOLD, 2, ...args)) as string | null;
  };
  await forgetOldNodes(link);
  for (let count = 1; ; count++) {
    const name = count === 1 ? wanted : `${wanted}-${count}`;
    const taken = await hold(name, first);
    const holder = taken === null ? undefined : parseRecord<Holder>(taken);
    const isDead = holder?.machine === self.machine && !isAlive(holder.process);
    if (taken !== null && (!isDead || (await hold(name, first, taken)) !== null)) continue;
    // What was sent to the last holder is placed anew by its dispatchers.
    await redis.del(keys.sent(name));
    return {
      name,
      renew: async (report) => (await hold(name, report)) === null,
      release: async () => void (await redis.eval(RELEASE, 2, keys.lease(name), keys.sent(name), mine)),
    };
  }
}

async function forgetOldNodes(link: Link): Promise<void> {
  for (const { name, alive, silence } of await readNodes(link)) {
    if (alive || silence < FORGET_SECONDS) continue;
    await link.queueOf(name).obliterate({ force: true });
    await commit(link.redis.multi().hdel(link.keys.nodes, name).del(link.keys.sent(name)));
  }
}
