import { extname, join, relative } from "node:path";
import { callsOf } from "./arguments.js";
import { listOf, stringsIn, valueAt } from "./parse-settings.js";
import { pythonRegex } from "./python-regex.js";
import type { Site } from "./site.js";

/** One hook of pre-commit that runs a tool. */
export interface Hook {
  folder: string;
  source: string;
  covers: boolean;
  words: string[];
  /** The revision of the hook's repository, and the version of the tool that this gives. */
  rev?: string;
  version?: string;
}

/** pre-commit's names for kinds of files, where they are not the ending itself. */
const TYPES: Record<string, RegExp> = {
  file: /^/,
  text: /^/,
  python: /^py$/,
  javascript: /^[cm]?js$/,
  ts: /^[cm]?ts$/,
  markdown: /^md$/,
  yaml: /^ya?ml$/,
  html: /^html?$/,
  rust: /^rs$/,
  c: /^[ch]$/,
  "c++": /^(cc|cpp|cxx|hh|hpp|hxx|inl|ipp|tpp|h)$/,
  cuda: /^cuh?$/,
  "c#": /^cs$/,
  "objective-c": /^m$/,
  "objective-c++": /^mm$/,
};

/** Finds the hooks with one of these ids, and those of the project's own whose entry is `command`, such as "ruff format". */
export function findHooks(site: Site, ids: readonly string[], command: string): Hook[] {
  const [tool = "", action] = command.split(" ");
  return site.folders.flatMap((folder) => {
    const file = join(folder, ".pre-commit-config.yaml");
    const settings = site.parse(file);
    if (!settings) return [];
    const path = relative(folder, site.file);
    return listOf(valueAt(settings, "repos")).flatMap((repo) =>
      listOf(valueAt(repo, "hooks")).flatMap((hook): Hook[] => {
        const call = callsOf(tool, String(valueAt(hook, "entry") ?? "")).find(
          (words) => !action || words[0] === action,
        );
        if (!call && !ids.includes(String(valueAt(hook, "id")))) return [];
        const words = [...(call ?? []).slice(action ? 1 : 0), ...listOf(valueAt(hook, "args")).map(String)];
        const covers = admits(settings, path) && admits(hook, path) && isOfTypes(hook, path);
        return [{ folder, source: relative(site.root, file), covers, words, ...versionOf(tool, repo, hook) }];
      }),
    );
  });
}

/** A pattern that cannot be read leaves the file out. */
function admits(table: unknown, path: string): boolean {
  const [files, exclude] = [valueAt(table, "files") ?? "", valueAt(table, "exclude") ?? "^$"];
  return pythonRegex(String(files))?.test(path) === true && pythonRegex(String(exclude))?.test(path) === false;
}

function isOfTypes(hook: unknown, path: string): boolean {
  const ending = extname(path).slice(1);
  const fits = (type: string): boolean =>
    Object.hasOwn(TYPES, type) ? TYPES[type]?.test(ending) === true : type === ending;
  const listed = (key: string): string[] => stringsIn(valueAt(hook, key));
  const isOneOf = listed("types_or").length === 0 || listed("types_or").some(fits);
  return isOneOf && listed("types").every(fits) && !listed("exclude_types").some(fits);
}

function versionOf(tool: string, repo: unknown, hook: unknown): Pick<Hook, "rev" | "version"> {
  const rev = valueAt(repo, "rev")?.toString();
  const pinned = new RegExp(`(?:^|/)${tool}(?:@|==)(\\d[\\d.]*)`);
  const added = stringsIn(valueAt(hook, "additional_dependencies")).map((each) => pinned.exec(each)?.[1]);
  // The tool's own repository and its mirrors are tagged with its versions. A collection of hooks is not.
  const isMirror = String(valueAt(repo, "repo")).split("/").findLast(Boolean)?.includes(tool);
  return { rev, version: added.find(Boolean) ?? (isMirror ? /^v?(\d+\.[\d.]+)$/.exec(rev ?? "")?.[1] : undefined) };
}
