import { randomUUID } from "node:crypto";
import { newVerdict, type Verdict } from "@scriptor/inbox";
import { newParcelId } from "@scriptor/redis-inbox";
import type { Outcome, Reply } from "../wire.js";
import type { DispatchOptions, FleetVerdict, Scores, Submission } from "./types.js";

export interface Sending {
  node: string;
  ticket: string;
  scores: Scores;
}

/** One patch of a dispatch. It waits while it has neither a sending nor a verdict. */
export interface Task {
  index: number;
  id: string;
  patch: Uint8Array;
  attempts: number;
  /** How many nodes died while they tested it. */
  deaths: number;
  /** Verdicts that may say more of the node that gave them. The last stands if no other node is left. */
  doubtful: FleetVerdict[];
  sending?: Sending;
  verdict?: FleetVerdict;
}

/** All that a dispatcher knows. It outlives any connection, so Redis may forget everything. */
export interface Ledger extends DispatchOptions {
  id: string;
  tasks: Task[];
  declined: Map<string, Extract<Outcome, { kind: "declined" }>>;
}

const MAX_DEATHS = 4;

export function openLedger(submissions: readonly Submission[], options: DispatchOptions): Ledger {
  const tasks = submissions.map(({ patch, label }, index) => {
    return { index, id: newParcelId(label), patch, attempts: 0, deaths: 0, doubtful: [] };
  });
  return { ...options, id: randomUUID(), tasks, declined: new Map() };
}

export function settle({ onEvent }: Ledger, task: Task, verdict: FleetVerdict): void {
  task.verdict = verdict;
  onEvent?.({ type: "verdict", index: task.index, verdict });
}

function signed(task: Task, { node, scores }: Sending, verdict: Verdict, revision: string | null): FleetVerdict {
  return { ...verdict, node, scores, revision, attempts: task.attempts };
}

/** A reply to a ticket that was withdrawn meanwhile is dropped, so each patch gets one verdict. */
export function takeReply(ledger: Ledger, { ticket, outcome }: Reply): void {
  const task = ledger.tasks.find(({ sending }) => sending?.ticket === ticket);
  const sending = task?.sending;
  if (!task || !sending) return;
  task.sending = undefined;
  if (outcome.kind === "declined") {
    if (!ledger.declined.has(sending.node))
      ledger.onEvent?.({ type: "warning", message: `${sending.node} cannot test ${ledger.project}: ${outcome.why}` });
    ledger.declined.set(sending.node, outcome);
    return;
  }
  const verdict = signed(task, sending, outcome.verdict, outcome.revision);
  const isDoubtful = verdict.reason === "tool-missing" || verdict.reason === "io-error" || verdict.status === "planned";
  if (!isDoubtful) settle(ledger, task, verdict);
  else {
    task.doubtful.push(verdict);
    ledger.onEvent?.({ type: "warning", message: `${sending.node} could not test ${task.id}: ${verdict.message}` });
  }
}

/** Puts a patch back among the waiting, unless it seems to be what takes nodes down. */
export function takeBack(ledger: Ledger, task: Task, sending: Sending, wasRunning: boolean): void {
  task.sending = undefined;
  if (wasRunning && ++task.deaths >= MAX_DEATHS) {
    const message = `${task.deaths} nodes died while they tested this patch`;
    const verdict = newVerdict(task.id, "rejected", message, { reason: "io-error", project: ledger.project });
    settle(ledger, task, signed(task, sending, verdict, null));
  }
}
