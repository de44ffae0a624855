// The pipeline blocks its thread while it plans and syncs. Senders are served on another, which runs this same file.

import { type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import { explainError } from "@scriptor/cli-kit";
import { ScriptorError } from "@scriptor/errors";
import { type Entrance, type Notify, requeueRejected } from "@scriptor/reception";
import { openEntrances, type Surroundings } from "./entrances.js";
import type { Plan } from "./plan.js";

/** An error as it crosses between threads, which would lose its own fields. */
type Fault = Pick<ScriptorError, "code" | "message" | "hint">;

function pack(error: unknown): Fault {
  const { code, message, hint } = explainError(error);
  return { code, message, hint };
}

const unpack = ({ code, message, hint }: Fault): ScriptorError => new ScriptorError(code, message, { hint });

type Order =
  { type: "announce"; id: string } | { type: "requeued"; isDone: boolean; fault?: Fault } | { type: "close" };

type Report =
  | { type: "open" | "closed" }
  | { type: "failed"; fault: Fault }
  | { type: "notice"; level: "info" | "warn"; message: string }
  | { type: "requeue"; id: string };

interface Owner {
  signal: AbortSignal;
  onNotice: Notify;
  /** The thread has died after its start. */
  onFault(error: Error): void;
}

export function openInThread(inbox: string, plan: Plan, { signal, onNotice, onFault }: Owner): Promise<Entrance> {
  signal.throwIfAborted();
  const thread = new Worker(new URL(import.meta.url), { workerData: { entrances: { inbox, plan } } });
  // The thread has its copy. Tests and hooks inherit this one, and their output goes into verdicts.
  delete process.env.SCRIPTOR_REDIS_PASSWORD;
  const order = (message: Order): void => thread.postMessage(message);
  const ended = new Promise<void>((resolve) => thread.once("exit", () => resolve()));
  const entrance: Entrance = {
    announce: (id) => order({ type: "announce", id }),
    close(): Promise<void> {
      order({ type: "close" });
      return ended;
    },
  };
  const requeue = (id: string): void => {
    try {
      order({ type: "requeued", isDone: requeueRejected(inbox, id) });
    } catch (error) {
      order({ type: "requeued", isDone: false, fault: pack(error) });
    }
  };
  return new Promise((resolve, reject) => {
    const giveUp = (error: unknown): void => void thread.terminate().then(() => reject(error));
    const onAbort = (): void => giveUp(signal.reason);
    signal.addEventListener("abort", onAbort);
    thread.on("error", (error) => {
      reject(error);
      onFault(error);
    });
    thread.on("message", (report: Report) => {
      if (report.type === "notice") onNotice(report.level, report.message);
      else if (report.type === "requeue") requeue(report.id);
      else if (report.type === "failed") giveUp(unpack(report.fault));
      else if (report.type === "closed") void thread.terminate();
      else if (!signal.aborted) {
        signal.removeEventListener("abort", onAbort);
        resolve(entrance);
      }
    });
  });
}

async function serve(port: MessagePort, inbox: string, plan: Plan): Promise<void> {
  const report = (message: Report): void => port.postMessage(message);
  /** Answers come in the order of the questions. */
  const asked: { resolve(isDone: boolean): void; reject(error: Error): void }[] = [];
  const around: Surroundings = {
    onNotice: (level, message) => report({ type: "notice", level, message }),
    requeue: (id) =>
      new Promise((resolve, reject) => {
        asked.push({ resolve, reject });
        report({ type: "requeue", id });
      }),
  };
  let entrance: Entrance | undefined;
  port.on("message", (order: Order) => {
    if (order.type === "announce") entrance?.announce(order.id);
    else if (order.type === "close") void entrance?.close().finally(() => report({ type: "closed" }));
    else if (order.fault === undefined) asked.shift()?.resolve(order.isDone);
    else asked.shift()?.reject(unpack(order.fault));
  });
  try {
    entrance = await openEntrances(inbox, plan, around);
    report({ type: "open" });
  } catch (error) {
    report({ type: "failed", fault: pack(error) });
  }
}

if (parentPort && workerData?.entrances) void serve(parentPort, workerData.entrances.inbox, workerData.entrances.plan);
