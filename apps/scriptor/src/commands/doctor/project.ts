import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import { findEntries } from "@scriptor/disk";
import { checkSandbox } from "@scriptor/scratch";
import type { Settings } from "@scriptor/settings";
import { runGit } from "@scriptor/subprocess";
import { type Finding, ok, problem, warning } from "./finding.js";
import { checkFormatters } from "./formatters.js";
import { checkTests } from "./tests.js";

const SKIPPED = /^(\..*|node_modules|venv|env|dist|build|target|vendor|__pycache__)$/;
const MAX_FOLDERS = 500;

/** What a patch to this project would meet. */
export async function checkProject(root: string, settings: Settings): Promise<Finding[]> {
  const files = sampleFiles(root);
  const sandboxFault = settings.test.isolation === "sandbox" && (await checkSandbox());
  const lacksGit = settings.git.commit && !(await runGit(["rev-parse", "--git-dir"], { cwd: root, timeout: 20 })).ok;
  return [
    ok("project", root),
    ...(await checkFormatters(root, files, settings)),
    ...(await checkTests(root, files, settings)),
    ...(sandboxFault ? [problem("sandbox", sandboxFault, 'install bubblewrap, or set isolation = "in-place"')] : []),
    ...(lacksGit
      ? [warning("git", "[git] commit is on, but git finds no repository here", "git init, or turn it off")]
      : []),
  ];
}

/** One file of each kind from each folder near the root. */
function sampleFiles(root: string): string[] {
  const [folders, files] = [[""], new Map<string, string>()];
  for (const folder of folders) {
    for (const entry of findEntries(join(root, folder))) {
      const path = join(folder, entry.name);
      if (entry.isFile()) files.set(`${folder}/${extname(path) || entry.name}`, path);
      else if (
        entry.isDirectory() &&
        !SKIPPED.test(entry.name) &&
        folders.length < MAX_FOLDERS &&
        !existsSync(join(root, path, "pyvenv.cfg"))
      )
        folders.push(path);
    }
  }
  return [...files.values()];
}
