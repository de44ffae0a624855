import { findSuites, runTests, type TestRun } from "@scriptor/probator";
import { makeCopy, sandboxFor } from "@scriptor/scratch";
import { loadSettings } from "@scriptor/settings";
import type { Site } from "./ecosystems/types.js";

/** Runs the tests as the first patch will. Gives a run that did not pass, if there is one; undefined without tests. */
export async function testProject({ root, signal, onStep }: Site): Promise<TestRun | undefined> {
  onStep?.("running the tests");
  const { test } = await loadSettings(root);
  const copy = test.isolation === "sandbox" ? makeCopy(root, { share: "mount" }) : undefined;
  try {
    const runs: TestRun[] = [];
    for (const suite of findSuites(root, [], test))
      runs.push(await runTests(suite, { signal, timeout: test.timeout, isolation: copy && sandboxFor(copy) }));
    return runs.find(({ status }) => status !== "passed" && status !== "none") ?? runs[0];
  } finally {
    copy?.remove();
  }
}
