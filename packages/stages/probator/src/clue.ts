import type { Change, Check, Clue } from "./change.js";
import { failsIn, selectionOf } from "./prove.js";
import { isTraced } from "./reach/graph.js";
import { FAR } from "./reach/links.js";
import { nearnessTo } from "./reach/rank.js";
import { graphFor, proseTest } from "./reach/scope.js";
import { RUNNERS } from "./runners/index.js";

/** Runs just a clue's tests with another change to the same tree. Undefined if they gave no report. */
export async function checkClue({ withChange }: Pick<Change, "withChange">, clue: Clue): Promise<Check | undefined> {
  const run = await withChange({ only: selectionOf(clue.tests) });
  const newFailures = clue.tests.filter((test) => failsIn(run, test)).map(({ id }) => id);
  if (!run.cases || run.status === "timeout") return undefined;
  return { run, before: clue.before, noNewFailures: newFailures.length === 0, newFailures, lost: [], clue };
}

/**
 * Sorts the parts of a change, each given by its paths, by what they have to do with a clue's tests. `likely` are the
 * indexes of those that the tests import, nearest first, and `cleared` of those that they cannot feel.
 */
export function rankSuspects(
  { suite, edits }: Pick<Change, "suite" | "edits">,
  { tests }: Clue,
  parts: readonly (readonly string[])[],
): { likely: number[]; cleared: number[] } {
  const graph = graphFor(suite, edits);
  // Go does not say which file holds a test.
  const declaring = (name = ""): string | undefined =>
    graph?.files.find((path) => path.endsWith("_test.go") && graph.textOf(path)?.includes(`func ${name}(`));
  const files = tests.flatMap(({ file, name }) => file ?? declaring(name) ?? []);
  if (!graph || files.length < tests.length) return { likely: [], cleared: [] };

  const isProse = proseTest(graph, suite);
  const isTraceable = (path: string): boolean =>
    isTraced(path) ? !RUNNERS.some(({ settings }) => settings?.test(path)) : isProse(path);
  const nearness = parts.map(nearnessTo(graph, files, isTraceable));
  const at = (index: number): number => nearness[index] ?? FAR;
  return {
    likely: [...parts.keys()].filter((index) => at(index) < FAR).sort((a, b) => at(a) - at(b)),
    cleared: [...parts.keys()].filter((index) => at(index) > FAR),
  };
}
