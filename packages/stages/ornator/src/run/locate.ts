import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { findTool } from "@scriptor/subprocess";
import type { Site } from "../choose/site.js";
import { runProgram, searchPath } from "./pipe.js";
import type { Call, Step } from "./tool.js";

/** Finds the project's own copy of a tool: the one of its hook, of its environment, or else on PATH. */
export function locate({ tool: { name, isInProcess }, choice }: Step, site: Site): string | undefined {
  if (isInProcess) return name;
  if (name.includes("/")) return findTool(name, site.root);
  return (choice.rev && findTool(name, hookPath(choice.rev, site))) || findTool(name, searchPath(site));
}

/** pre-commit fetches each revision of a hook's repository into a folder, and installs the tool there. */
function hookPath(rev: string, { list, read }: Site): string {
  const { PRE_COMMIT_HOME, XDG_CACHE_HOME } = process.env;
  const store = PRE_COMMIT_HOME || join(XDG_CACHE_HOME || join(homedir(), ".cache"), "pre-commit");
  return list(store)
    .map((name) => join(store, name))
    .filter((clone) => read(join(clone, ".git/FETCH_HEAD"))?.split("\n", 1)[0]?.includes(`'${rev}' of `))
    .flatMap((clone) => list(clone).flatMap((name) => (name.includes("_env-") ? [join(clone, name, "bin")] : [])))
    .join(delimiter);
}

/** Says so if the program is of another series than the project names, since a style changes between those. */
export async function findVersionClash(call: Call): Promise<string | undefined> {
  const { program, session, choice, site } = call;
  const isProjectsOwn = program.startsWith(join(site.top, "/"));
  if (!choice.version || isProjectsOwn) return undefined;
  const installed = session.versions.get(program) ?? askVersion(call);
  session.versions.set(program, installed);
  const version = await installed;
  if (!version || seriesOf(version) === seriesOf(choice.version)) return undefined;
  return `is version ${version} here, and the project names ${choice.version}`;
}

async function askVersion(call: Call): Promise<string | undefined> {
  const { output } = await call.session.queue.add(() => runProgram(call, ["--version"]));
  return /\d+(\.\d+)+/.exec(output)?.[0];
}

const seriesOf = (version: string): string | undefined => /^(0\.)?\d+/.exec(version)?.[0];
