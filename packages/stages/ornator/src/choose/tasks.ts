import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { callsOf, type Options, readArguments } from "./arguments.js";
import type { Hook } from "./hooks.js";
import { isAmong } from "./scripts.js";
import type { Site } from "./site.js";

const TASK_FILES = ["Makefile", "justfile", "Justfile", "tox.ini", "noxfile.py", "pyproject.toml"];

/** What may stand before a tool that is being run. Elsewhere it is only named, as after `pip install`. */
const START = String.raw`(?:^\s*(?:-\s+)?(?:run:|commands\s*=)?|[&|;])\s*[@-]*`;
const LAUNCHER = String.raw`(?:\w+ run|uvx|\S+ -m|xargs(?: -\S+)*|\$[({]\w+[)}])\s+`;

/** Make, tox or a workflow fills these in, so their values are not known. */
const VARIABLE = /\$+[\w({]|`|\{[a-z{[ ]+(?!\w*[:,] )/;

/** The files in a folder that may hold the project's own commands. */
export function taskFilesIn(site: Site, folder: string): string[] {
  const workflows = site.list(join(folder, ".github/workflows")).map((name) => join(".github/workflows", name));
  return [...TASK_FILES, ...workflows].map((name) => join(folder, name));
}

/** The runs of a command, such as "ruff format", in the Makefiles, tox settings and workflows of these folders. */
export function findTasks(site: Site, folders: string[], command: string, options: Options): Hook[] {
  const [tool = "", action] = command.split(" ");
  const running = new RegExp(`${START}(?:${LAUNCHER})*(?:\\S*/)?(${tool}[ \\t]+[^\\s=<>~!].*)`);
  return folders.flatMap((folder) =>
    taskFilesIn(site, folder).flatMap((file) => {
      const text = /\.(py|toml)$/.test(file) ? undefined : site.read(file);
      if (!text?.includes(tool)) return [];
      const lines = text.replace(/\\\r?\n/g, " ").split(/\r?\n/);
      return lines
        .flatMap((line) => callsOf(tool, running.exec(line.replace(/(^|\s)#.*/, ""))?.[1] ?? ""))
        .filter((words) => (!action || words[0] === action) && !words.some((word) => /^--(version|help)$/.test(word)))
        .map((words) => ({
          folder,
          source: relative(site.root, file),
          ...readCall(words.slice(action ? 1 : 0), options, site, folder),
        }));
    }),
  );
}

function readCall(all: string[], options: Options, site: Site, folder: string): Pick<Hook, "words" | "covers"> {
  const { args, targets } = readArguments(all, options);
  const isUnknown = (word = ""): boolean => VARIABLE.test(word);
  const words = args.filter((word, i) => !isUnknown(word) && !(options.valued.test(word) && isUnknown(args[i + 1])));
  // A target that is not here is a variable, or belongs to a folder that the task changes to.
  const areKnown = targets.every((each) => !isUnknown(each) && existsSync(join(folder, each.replace(/[^/]*\*.*/, ""))));
  return { words, covers: !areKnown || isAmong(targets, relative(folder, site.file)) };
}
