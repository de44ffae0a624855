import { basename, join, resolve } from "node:path";
import { replaceFile } from "@scriptor/disk";
import { ScriptorError, withScriptorErrors } from "@scriptor/errors";
import { checkSandbox } from "@scriptor/scratch";
import { PROJECT_FILE } from "@scriptor/settings";
import { node } from "./ecosystems/node.js";
import { python } from "./ecosystems/python.js";
import type { Ecosystem, Site } from "./ecosystems/types.js";
import { InceptionError } from "./error.js";
import { testProject } from "./first-test.js";
import { checkVacant, inNewFolder, writeFiles } from "./folder.js";
import { commitAll, defaultOwner, startRepository } from "./git.js";
import { namesFor } from "./names.js";
import { checkSettings, withSetting } from "./settings.js";
import { fillTemplate, readTemplate } from "./template.js";

export interface ProjectOptions {
  /** The owner; by default git's `user.name`, else the login name. */
  user?: string;
  /** "python", which is the default, "node", or a folder. */
  template?: string;
  /** The command for `[arc] agent`. */
  agent?: string;
  signal?: AbortSignal;
  onStep?: (step: string) => void;
}

export interface NewProject {
  version: 1;
  root: string;
  name: string;
  user: string;
  template: string;
  isolation: "sandbox" | "in-place";
  /** How the project's own tests did. Only a template of the user's can give anything but `passed`. */
  tests: "passed" | "failed" | "none";
  commit: string;
  /** Commands for sh in the root, which install what could not be installed. */
  todo: string[];
  warnings: string[];
}

const ECOSYSTEMS: Ecosystem[] = [python, node];

/** Makes a project that is ready for its first patch, or leaves nothing. Throws `InceptionError` for a mistake in the call. */
export function createProject(path: string, options: ProjectOptions = {}): Promise<NewProject> {
  return withScriptorErrors(() => build(path, options));
}

async function build(path: string, options: ProjectOptions): Promise<NewProject> {
  const { template = "python", agent, signal, onStep } = options;
  checkVacant(path);
  const user = (options.user ?? (await defaultOwner())).trim();
  if (user === "" || /\p{Cc}/u.test(user)) throw new InceptionError("the owner's name must be one line of text");
  if (agent?.trim() === "") throw new InceptionError("the agent's command is empty");
  const source = readTemplate(template);
  const ecosystems = ECOSYSTEMS.filter(({ manifests }) => manifests.some((name) => source.files.has(name)));
  const names = await namesFor(basename(resolve(path)), ecosystems.includes(python));
  const files = fillTemplate(source.files, { ...names, user });

  const warnings: string[] = [];
  let settings = files.get(PROJECT_FILE)?.content.toString() ?? "";
  const { test } = await checkSettings(settings, template);
  const fault = test?.isolation ? undefined : await checkSandbox();
  if (fault) warnings.push(`tests will run in place, not in a sandbox: ${fault}`);
  const isolation = test?.isolation ?? (fault ? "in-place" : "sandbox");
  if (!test?.isolation) settings = withSetting(settings, "test", "isolation", isolation);
  if (agent) settings = withSetting(settings, "arc", "agent", agent);
  files.set(PROJECT_FILE, { content: Buffer.from(settings), mode: 0o644 });

  const entries = [...files.keys(), ".git", ...ecosystems.flatMap(({ installs }) => installs)];
  return inNewFolder(path, entries, async (root) => {
    const site: Site = { root, signal, onStep, warnings, todo: [] };
    writeFiles(root, files);
    await startRepository(site);
    for (const { install } of ecosystems) await install(site);

    const testBy = (command: string): void =>
      replaceFile(join(root, PROJECT_FILE), withSetting(settings, "test", "command", command));
    const standIn = source.isBuiltIn && site.todo.length > 0 && ecosystems[0]?.standInTest;
    if (standIn) testBy(standIn);
    let run = await testProject(site);
    const spare = source.isBuiltIn && run?.status !== "passed" && ecosystems[0]?.spareTest;
    if (spare) {
      testBy(spare.command);
      warnings.push(`${spare.why}; once it can be, take test.command out of ${PROJECT_FILE}`);
      run = await testProject(site);
    }
    const tests = run?.status === "passed" ? "passed" : !run || run.status === "none" ? "none" : "failed";
    const failure = `the new project's tests do not pass: ${run?.command}: ${run?.output.trim().slice(-300)}`;
    if (source.isBuiltIn && tests !== "passed")
      throw new ScriptorError("tool-failed", failure, {
        hint: "Check that the template's tools work on this machine.",
      });
    if (tests !== "passed")
      warnings.push(tests === "none" ? "the template has no tests, so patches land untested" : failure);

    const commit = await commitAll(site, user, `Start ${names.name}`);
    return { version: 1, root, name: names.name, user, template, isolation, tests, commit, todo: site.todo, warnings };
  });
}
