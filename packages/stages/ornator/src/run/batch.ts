import { setImmediate as nextTurn } from "node:timers/promises";
import type { Session } from "./session.js";

type InBatch<Request, Answer> = (
  session: Session,
  key: string,
  request: Request,
  answerAll: (requests: Request[]) => Promise<Answer[]>,
) => Promise<Answer>;

/** Gathers the requests that share a key until their turn comes in the session's queue, and answers them in one run. */
export function batching<Request, Answer>(): InBatch<Request, Answer> {
  type Waiting = Map<string, { requests: Request[]; answers: Promise<Answer[]> }>;
  const bySession = new WeakMap<Session, Waiting>();
  return async (session, key, request, answerAll) => {
    const waiting: Waiting = bySession.get(session) ?? new Map();
    bySession.set(session, waiting);
    const start = (): Promise<Answer[]> => {
      waiting.delete(key);
      return answerAll(batch.requests);
    };
    const batch = waiting.get(key) ?? { requests: [], answers: nextTurn().then(() => session.queue.add(start)) };
    waiting.set(key, batch);
    const index = batch.requests.push(request) - 1;
    return (await batch.answers)[index] as Answer;
  };
}
