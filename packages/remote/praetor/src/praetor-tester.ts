// The child process in which a worker tests. The worker's heartbeat goes on while a large project is copied here,
// and when the worker is killed, this process still ends the tests and removes the copy.
import { recoverProjects } from "@scriptor/queue";
import { tryPatch } from "./trial/try-patch.js";
import type { FromTester, ToTester } from "./worker/tester.js";

let current: AbortController | undefined;
const stop = (): void => current?.abort();
const tell = (message: FromTester): void => void (process.connected && process.send?.(message, () => {}));

// Ends the tests of an earlier tester that was itself killed.
const recovered = recoverProjects().catch(() => {});

process.on("message", async (message: ToTester) => {
  if (message === "stop") return stop();
  current = new AbortController();
  const { signal } = current;
  await recovered;
  tell({ outcome: await tryPatch(message, signal, (stage) => tell({ stage })) });
});
process.on("disconnect", stop);
// A signal to the whole group or service reaches the worker too, which then lets go of this process.
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => {});
