import { join, posix, relative } from "node:path";
import picomatch from "picomatch";
import { callsOf, type Options, readArguments } from "./arguments.js";
import type { Hook } from "./hooks.js";
import { entriesOf, stringsIn, valueAt } from "./parse-settings.js";
import type { Site } from "./site.js";

/** The runs of a tool that package.json has, in its scripts or for lint-staged. They bind as a hook does. */
export function findScripts(site: Site, tool: string, options: Options): Hook[] {
  return site.folders.flatMap((folder) => {
    const file = join(folder, "package.json");
    const [manifest, path, source] = [site.parse(file), relative(folder, site.file), relative(site.root, file)];
    const callsIn = (commands: unknown): string[][] => stringsIn(commands).flatMap((each) => callsOf(tool, each));
    const scripts = callsIn(valueAt(manifest, "scripts")).map((words) => ({
      words,
      covers: isAmong(readArguments(words, options).targets, path),
    }));
    const staged = entriesOf(valueAt(manifest, "lint-staged")).flatMap(([glob, commands]) =>
      callsIn(commands).map((words) => ({ words, covers: matchesGlob(glob, path) })),
    );
    return [...scripts, ...staged].map((call) => ({ ...call, folder, source }));
  });
}

/** A glob without a slash matches in any folder. */
export function matchesGlob(glob: string, path: string): boolean {
  return glob !== "" && picomatch(glob, { dot: true, basename: !glob.includes("/") })(path);
}

/** Where the files come from a pipe or a variable, any may be meant. */
export function isAmong(targets: string[], path: string): boolean {
  const holds = (target: string): boolean => {
    const glob = posix.normalize(target).replace(/\/$/, "");
    return glob === "." || /[$`]/.test(glob) || picomatch([glob, `${glob}/**`], { dot: true })(path);
  };
  const wanted = targets.filter((target) => !target.startsWith("!"));
  const unwanted = targets.filter((target) => target.startsWith("!")).map((target) => target.slice(1));
  return (wanted.length === 0 || wanted.some(holds)) && !unwanted.some(holds);
}
