import { projectPath, run } from "@scriptor/subprocess";
import { runnersCalled } from "./command.js";
import { listFiles } from "./files.js";
import { runnersFor } from "./runners/index.js";
import type { Suite } from "./suite.js";

const SOURCE =
  /\.(py|[cm]?[jt]sx?|go|rs|java|kt|scala|c|cc|cpp|cs|rb|php|exs?|erl|swift|lua|pl|t|sh|bats|hs|ml|zig|dart|jl|R|clj)$/;
const TEST_FILE =
  /(^|\/)(tests?|specs?|__tests__)\/|(^|\/)(tests?|test[_-][^/]*|[^/]*[_.](test|spec)|[^/]*[a-z]Tests?)\.\w+$/;

/** A file that plainly is a test, to show for a project in which no suite is found. */
export function findTestFile(root: string): string | undefined {
  return listFiles(root).find((path) => SOURCE.test(path) && TEST_FILE.test(path) && !path.endsWith("__init__.py"));
}

export interface Inspection {
  /** The known runners that the command plainly calls. Without any, it is judged by its exit code. */
  reporters: string[];
  /** The tool that it needs and that is not installed. */
  missing?: string;
}

/** What can be said of a suite without running it. */
export async function inspectSuite(suite: Suite): Promise<Inspection> {
  const { runner, command, folder, root, junit } = suite;
  const reporters = junit ? [junit] : runnersCalled(suite, runnersFor(suite)).map(({ name }) => name);
  // Of a shell command only a plain first word can be looked up without running it.
  const tool = /^\s*([\w./-]+)(\s|$)/.exec(command)?.[1];
  const module = runner === "configured" ? undefined : /^python3? (?:-m (pytest)|manage\.py)/.exec(command);
  const needed = module ? (module[1] ?? "django") : tool;
  const probe = module ? `"$0" -c 'import ${needed}'` : 'command -v "$0"';
  const options = { cwd: folder, env: { PATH: projectPath(folder, root) }, timeout: 60 };
  const isThere = !tool || (await run(["sh", "-c", probe, tool], options)).ok;
  return { reporters, ...(!isThere && { missing: needed }) };
}
