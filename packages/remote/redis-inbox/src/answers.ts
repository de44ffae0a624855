import { isFinal, locatePatch, readVerdict, type Verdict } from "@scriptor/inbox";
import type { Post } from "./post.js";
import { type Answer, answerKey } from "./wire.js";

/** The verdicts that senders are owed. The list is in Redis too, so it outlives the speculator. */
export interface Answers {
  /** Notes that the job with this key became the patch `id`, and answers with the verdict so far. */
  owe(key: string, id: string): Promise<void>;
  /** Answers for this patch, if it came through Redis. */
  update(id: string): Promise<void>;
  /** Answers for each patch that has moved on, also by the hand of another process. */
  updateAll(): Promise<void>;
}

const ANSWER_LIFE_SECONDS = 86_400;

export async function openAnswers({ inbox, address, redis, owner }: Post): Promise<Answers> {
  const listKey = `${address.prefix}:owed:${owner}`;
  const stored = Object.entries(await redis.hgetall(listKey));
  const owed = new Map<string, { key: string; told?: string }>(stored.map(([id, key]) => [id, { key }]));

  const tell = async (id: string, debt: { key: string; told?: string }): Promise<void> => {
    const verdict: Verdict | null = readVerdict(inbox, id) ?? null;
    const text = JSON.stringify({ version: 1, verdict } satisfies Answer);
    if (text === debt.told) return;
    const isLast = !verdict || isFinal(verdict);
    const steps = redis.multi().xadd(debt.key, "MAXLEN", 1, "*", "answer", text);
    if (isLast) steps.expire(debt.key, ANSWER_LIFE_SECONDS).hdel(listKey, id);
    else steps.hset(listKey, id, debt.key);
    debt.told = text;
    try {
      for (const [error] of (await steps.exec()) ?? []) if (error) throw error;
    } catch (error) {
      debt.told = undefined;
      // A transaction's own error only says that one of its commands failed.
      throw (error as { previousErrors?: Error[] }).previousErrors?.[0] ?? error;
    }
    if (isLast && owed.get(id) === debt) owed.delete(id);
  };

  return {
    owe(key: string, id: string): Promise<void> {
      const debt = { key };
      owed.set(id, debt);
      return tell(id, debt);
    },
    async update(id: string): Promise<void> {
      const debt = owed.get(id);
      if (debt) await tell(id, debt);
    },
    async updateAll(): Promise<void> {
      const moved = [...owed].filter(([id]) => !locatePatch(inbox, id, ["waiting"]));
      await Promise.all(moved.map(([id, debt]) => tell(id, debt)));
    },
  };
}

/** Answers a job that never reached the inbox. */
export async function answerAtOnce({ address, redis }: Post, project: string, verdict: Verdict): Promise<void> {
  const [key, answer]: [string, Answer] = [answerKey(address, project, verdict.id), { version: 1, verdict }];
  await redis
    .multi()
    .xadd(key, "MAXLEN", 1, "*", "answer", JSON.stringify(answer))
    .expire(key, ANSWER_LIFE_SECONDS)
    .exec();
}
