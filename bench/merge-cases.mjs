// The files on which git conflicts when a repository's merge commits are redone. The repository is only read.
import { execFileSync, spawnSync } from "node:child_process";
import { makeTree } from "./support.mjs";

const MAX_BYTES = 2 ** 20;

/** Each has its `commit`, its `path`, and the bytes of `base`, `ours`, `theirs` and `committed`, where there are any. */
export function* conflictedFiles(repository, limit) {
  const options = { cwd: repository, maxBuffer: 2 ** 30, stdio: "pipe" };
  const git = (...args) => execFileSync("git", args, options).toString().trim();
  const objects = git("rev-parse", "--path-format=absolute", "--git-path", "objects");
  // What git writes while it merges goes to a folder of our own.
  const env = { ...process.env, GIT_OBJECT_DIRECTORY: makeTree(), GIT_ALTERNATE_OBJECT_DIRECTORIES: objects };
  const run = (...args) => spawnSync("git", args, { ...options, env });
  const read = (name) => {
    const result = name && run("cat-file", "blob", name);
    return result?.status === 0 ? result.stdout : undefined;
  };
  const seen = new Set();
  const merges = git("rev-list", "--parents", "--min-parents=2", "--max-parents=2", `--max-count=${limit}`, "HEAD");
  for (const [commit, ...parents] of merges.split("\n").map((line) => line.split(" "))) {
    const { status, stdout } = run("merge-tree", "--write-tree", "--no-messages", "-z", ...parents);
    if (status === 129 && commit) throw new Error("this benchmark needs git 2.38 or later");
    if (status !== 1) continue;
    for (const [path, [base, ours, theirs]] of stagesOf(stdout.toString())) {
      // A file that one side deleted or moved has no lines to merge, and a conflict that recurs counts once.
      const key = [base, ours, theirs].join();
      if (!ours || !theirs || ours === theirs || seen.has(key)) continue;
      seen.add(key);
      const sides = { base: read(base), ours: read(ours), theirs: read(theirs), committed: read(`${commit}:${path}`) };
      const isText = (bytes) => bytes && bytes.length <= MAX_BYTES && !bytes.includes(0);
      if ([sides.ours, sides.theirs, sides.committed].every(isText)) yield { commit, path, ...sides };
    }
  }
}

function stagesOf(output) {
  const files = new Map();
  for (const entry of output.split("\0")) {
    const [, id, stage, path] = /^100\d+ (\w+) ([123])\t(.+)/s.exec(entry) ?? [];
    if (!path) continue;
    if (!files.has(path)) files.set(path, []);
    files.get(path)[stage - 1] = id;
  }
  return files;
}
