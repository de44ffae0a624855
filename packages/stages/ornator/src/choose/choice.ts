import { type Options, readArguments } from "./arguments.js";
import { findNodeDependency, findPythonDependency } from "./dependencies.js";
import { findHooks } from "./hooks.js";
import { findScripts } from "./scripts.js";
import { findSettings } from "./settings.js";
import type { Site } from "./site.js";
import { findTasks } from "./tasks.js";

/** The signs by which a project shows that it chose a tool. */
export interface Signs {
  /** The tool's name, and its subcommand if it has several. */
  command: string;
  settings: string[];
  hooks: string[];
  options: Options;
  npm?: string;
  pypi?: string;
  /** The project's npm scripts say which files it is for. */
  followsScripts?: boolean;
  /** So do its Makefile, tox settings and workflows, which also give its arguments. */
  followsTasks?: boolean;
}

/**
 * From the strongest on. `excluded`: the project chose the tool, for other files. `inferred`: it did not, so the tool
 * runs only on a file that shows its style.
 */
export const GROUNDS = ["hook", "settings", "excluded", "dependency", "inferred"] as const;

export interface Choice {
  ground: (typeof GROUNDS)[number];
  /** Why, in words for the user. */
  reason: string;
  /** Where the project runs the tool. */
  folder: string;
  args: string[];
  /** The revision of its pre-commit hook. */
  rev?: string;
  /** The version that the project names. */
  version?: string;
  /** Another version would not just lay code out a little differently, so it is not used. */
  needsVersion?: boolean;
}

export function findChoice(site: Site, signs: Signs): Choice | undefined {
  const { command, options, npm, pypi } = signs;
  const [settings] = findSettings(site, signs.settings);
  const dependency = npm ? findNodeDependency(site, npm) : pypi ? findPythonDependency(site, pypi) : undefined;
  const pin = { version: dependency?.version, needsVersion: npm !== undefined && dependency !== undefined };
  const hooks = findHooks(site, signs.hooks, command);
  const nearer = site.folders.filter((folder) => folder.length >= (settings?.folder.length ?? 0));
  const tasks = signs.followsTasks && hooks.length === 0 ? findTasks(site, nearer, command, options) : [];
  const runs = [...hooks, ...tasks, ...(signs.followsScripts ? findScripts(site, command, options) : [])];
  const run = runs.find(({ covers }) => covers) ?? runs[0];
  if (run) {
    const { folder, source, covers, words, rev, version = pin.version } = run;
    const reason = covers ? `${source} runs it` : `${source} keeps ${command} from these files`;
    const ground = tasks.includes(run) ? "settings" : "hook";
    const { args } = readArguments(words, options);
    return { ...pin, ground: covers ? ground : "excluded", reason, folder, args, rev, version };
  }
  if (settings)
    return {
      ...pin,
      ground: "settings",
      reason: `the project has ${settings.source}`,
      folder: settings.folder,
      args: [],
    };
  return (
    dependency && {
      ...pin,
      ground: "dependency",
      reason: `${dependency.source} lists it`,
      folder: dependency.folder,
      args: [],
    }
  );
}

/** For a tool that needs no sign. */
export function chosenBecause(site: Site, reason: string): Choice {
  return { ground: "settings", reason, folder: site.root, args: [] };
}
