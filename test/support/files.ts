import { execFileSync } from "node:child_process";
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const inbox = () => process.env.SCRIPTOR_INBOX as string;

export const read = (...path) => readFileSync(join(...path), "utf8");

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
  return root;
}

/** A new folder with these files, which goes away after the test. A file that starts with #! is executable. */
export const makeTree = (files = {}) => writeFiles(mkdtempSync(join(tmpdir(), "tree-")), files);

export const git = (root, ...args) => execFileSync("git", args, { cwd: root, encoding: "utf8", stdio: "pipe" });

/** Like `makeTree`, as a git repository with one commit. */
export function makeRepo(files) {
  const root = makeTree(files);
  git(root, "init", "-qb", "main");
  git(root, "add", "-A");
  git(root, "commit", "-qm", "Start");
  return root;
}

export const writeUserSettings = (toml) => writeFiles(process.env.XDG_CONFIG_HOME, { "scriptor/config.toml": toml });

/** Every file, link and folder with its mode and bytes, less git's and the tools' caches. */
export function snapshot(root, prefix = "") {
  const entries = {};
  for (const name of readdirSync(join(root, prefix)).sort()) {
    if ([".git", "__pycache__", ".pytest_cache"].includes(name)) continue;
    const [path, stats] = [join(prefix, name), lstatSync(join(root, prefix, name))];
    if (stats.isDirectory()) Object.assign(entries, { [path]: "folder" }, snapshot(root, path));
    else if (stats.isSymbolicLink()) entries[path] = `link ${readlinkSync(join(root, path))}`;
    else entries[path] = `${(stats.mode & 0o7777).toString(8)} ${readFileSync(join(root, path), "latin1")}`;
  }
  return entries;
}

/** A plain diff that swaps one line of a file for another. */
export const swap = (path, from, to) => `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;

/** A plain diff that creates a file of one line. */
export const create = (path, line) => `--- /dev/null\n+++ b/${path}\n@@ -0,0 +1 @@\n+${line}\n`;

/** Settings whose test suite is this shell command. */
export const testedBy = (command, more = "") => `[test]\ncommand = ${JSON.stringify(command)}\n${more}`;
