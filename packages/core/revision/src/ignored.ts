import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { exists, findText } from "@scriptor/disk";
import { runGit } from "@scriptor/subprocess";
import ignore, { type Ignore } from "ignore";

/** Whether git would leave out a path, given relative to the root. */
export type IsIgnored = (path: string, isFolder: boolean) => boolean;

/** The rules of a project. `locate` gives the places to look for a folder's .gitignore, since both sides may have one. */
export async function readIgnoreRules(root: string, locate: (path: string) => string[]): Promise<IsIgnored> {
  const { excludeFiles, tracked } = await askGit(root);
  const known = new Map<string, Ignore[]>();
  const rulesIn = (folder: string): Ignore[] => {
    const rules = known.get(folder) ?? locate(`${folder}.gitignore`).flatMap(parse);
    known.set(folder, rules);
    return rules;
  };
  const outer = excludeFiles.flatMap(parse);
  const matches = (path: string, isFolder: boolean): boolean => {
    const folders = ["", ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))];
    const parent = folders.at(-1)?.slice(0, -1);
    // A folder that is entered only for a tracked file still hides the rest.
    if (parent && tracked.has(parent) && matches(parent, true)) return true;
    const layers = [
      ...folders.reverse().map((folder) => ({ folder, rules: rulesIn(folder) })),
      { folder: "", rules: outer },
    ];
    for (const { folder, rules } of layers) {
      const results = rules.map((each) => each.test(path.slice(folder.length) + (isFolder ? "/" : "")));
      if (results.some(({ ignored, unignored }) => ignored || unignored)) return results.some(({ ignored }) => ignored);
    }
    return false;
  };
  return (path, isFolder) => !tracked.has(path) && matches(path, isFolder);
}

function parse(file: string): Ignore[] {
  const text = findText(file);
  return text ? [ignore({ ignorecase: false, allowRelativePaths: true }).add(text)] : [];
}

/** `tracked` has the files that git follows although a rule matches them, and their folders. */
async function askGit(root: string): Promise<{ excludeFiles: string[]; tracked: Set<string> }> {
  if (!exists(join(root, ".git"))) return { excludeFiles: [], tracked: new Set() };
  const ask = async (...args: string[]): Promise<string> =>
    (await runGit(args, { cwd: root, timeout: 60 })).stdout.toString();
  const [own, users, listing] = await Promise.all([
    ask("rev-parse", "--git-path", "info/exclude"),
    ask("config", "--path", "core.excludesFile"),
    ask("ls-files", "-z", "--cached", "--ignored", "--exclude-standard"),
  ]);
  const fallback = join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git/ignore");
  const withFolders = (path: string): string[] => [
    path,
    ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index)),
  ];
  return {
    excludeFiles: [own.trim() || ".git/info/exclude", users.trim() || fallback].map((file) => resolve(root, file)),
    tracked: new Set(listing.split("\0").flatMap(withFolders)),
  };
}
