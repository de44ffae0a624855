import type { Edit } from "./edits.js";
import { isTestFile } from "./reach/scope.js";
import type { TestRun } from "./suite.js";

const PYTHON_TEST = /(?<=^[ \t]*(?:async )?def )test\w*/gm;

/** The tests, or files of tests, that these edits bring and that none of the runs knows of. */
export function unrunTests(edits: readonly Edit[], runs: readonly TestRun[]): string[] {
  const cases = runs.flatMap((run) => run.cases ?? []);
  if (!runs.every((run) => run.cases) || !cases.some(({ file }) => file)) return [];
  const [files, names] = [new Set(cases.map(({ file }) => file)), new Set(cases.map(({ name }) => name))];
  // A file that is skipped as a whole, or cannot load, names none of its tests.
  const whole = new Set(cases.flatMap(({ file, name }) => (name ? [] : file)));
  return edits.flatMap(({ path, before, after = "" }) => {
    if (!isTestFile(path, after) || whole.has(path) || path.endsWith(".go")) return [];
    if (!path.endsWith(".py")) return before === undefined && !files.has(path) ? path : [];
    const old = new Set(before?.match(PYTHON_TEST));
    const isNested = (name: string): boolean => new RegExp(`^[ \\t]{5,}(async )?def ${name}\\b`, "m").test(after);
    const added = [...new Set(after.match(PYTHON_TEST))].filter((name) => !old.has(name) && !names.has(name));
    // Fixtures and inner functions may have such names too, and are then used by them.
    const isUsed = (name: string): boolean => after.split(new RegExp(`\\b${name}\\b`)).length > 2;
    return added.filter((name) => !isNested(name) && !isUsed(name)).map((name) => `${path}::${name}`);
  });
}
