import { type ChildProcess, fork } from "node:child_process";
import { newVerdict, type Stage } from "@scriptor/inbox";
import { WITHOUT_REPOSITORY } from "@scriptor/subprocess";
import type { Trial } from "../trial/try-patch.js";
import type { Outcome } from "../wire.js";

export type ToTester = Trial | "stop";
export type FromTester = { stage: Stage } | { outcome: Outcome };

export interface Tester {
  /** One at a time. What it gives after the signal has fired means nothing. */
  test(trial: Trial, signal: AbortSignal, onStage: (stage: Stage) => void): Promise<Outcome>;
  close(): Promise<void>;
}

/** Tests are a stranger's code, and inside a git hook git's variables would lead it to the node's own repository. */
const isWithheld = (name: string): boolean =>
  /^SCRIPTOR_(TOKEN|INBOX|REDIS.*)$/.test(name) || name in WITHOUT_REPOSITORY;

/** Keeps a child process for testing in, and starts another if it dies. */
export function openTester(program: string): Tester {
  const start = (): { child: ChildProcess; ended: Promise<string> } => {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isWithheld(name)));
    const child = fork(program, { env, execArgv: [], serialization: "advanced", stdio: "ignore", detached: true });
    const ended = new Promise<string>((resolve) => {
      child.on("error", ({ message }) => resolve(message));
      child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
    });
    return { child, ended };
  };
  let running = start();
  return {
    async test(trial, signal, onStage): Promise<Outcome> {
      if (!running.child.connected) running = start();
      const { child, ended } = running;
      const tell = (message: ToTester): void => void child.send(message, () => {});
      const stop = (): void => tell("stop");
      signal.addEventListener("abort", stop);
      const answered = new Promise<Outcome>((resolve) => {
        child.on("message", (message: FromTester) =>
          "stage" in message ? onStage(message.stage) : resolve(message.outcome),
        );
      });
      tell(trial);
      const outcome = await Promise.race([answered, ended]);
      signal.removeEventListener("abort", stop);
      child.removeAllListeners("message");
      if (typeof outcome !== "string") return outcome;
      running = start();
      const message = `the process that tested the patch died (${outcome})`;
      return { kind: "tested", verdict: newVerdict("", "rejected", message, { reason: "io-error" }), revision: null };
    },
    async close(): Promise<void> {
      if (running.child.connected) running.child.disconnect();
      await running.ended;
    },
  };
}
