import { basename, dirname, join, resolve } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import { has, listFiles, namesIn, readText } from "../files.js";
import { readFreshJunit } from "../reports/fresh-junit.js";
import type { Runner } from "../runner.js";

export const JVM_FILE = /\.(java|kt|scala|groovy)$/;

export const JVM_TEST = /@\w*Test/;

export const maven: Runner = {
  name: "maven",
  covers: JVM_FILE,
  calls: /^mvnw?\s(.*\s)?(test|verify|package|install)(\s|$)/,
  settings: /(^|\/)pom\.xml$/,
  declares: JVM_TEST,
  find({ folder, root }) {
    if (!has(folder, "pom.xml")) return undefined;
    // A module is built with the others, which it may need and which may need it.
    const top = foldersUp(folder, root).reduce((module, above) => (listsModule(above, module) ? above : module));
    const tool = has(top, "mvnw") ? "./mvnw" : "mvn";
    // Otherwise the modules after one with a failing test would not run.
    return { folder: top, command: `${tool} -B test -Dmaven.test.failure.ignore` };
  },
  listen({ only }) {
    const classes = new Set(only?.tests.map(({ id }) => id.split("::")[0]));
    const isSelectable = classes.size > 0 && [...classes].every((name) => /^[\w.$]+$/.test(name ?? ""));
    const select = [`-Dtest=${[...classes]}`, "-DfailIfNoTests=false", "-Dsurefire.failIfNoSpecifiedTests=false"];
    return { args: isSelectable && !only?.listOthers ? select : [] };
  },
  async collect(session, output) {
    if (!/\bmvnw?\b/.test(session.text)) return undefined;
    const top = session.locate(session.suite.folder);
    const modules = listFiles(top).filter((path) => basename(path) === "pom.xml");
    const folders = modules.flatMap((pom) =>
      ["surefire", "failsafe"].map((plugin) => join(top, dirname(pom), `target/${plugin}-reports`)),
    );
    const files = folders.flatMap((folder) =>
      namesIn(folder)
        .filter((name) => /^TEST-.*\.xml$/.test(name))
        .map((name) => join(folder, name)),
    );
    const report = await readFreshJunit(files, session);
    const hasCrashed = /forked VM terminated|error in the forked process/.test(output);
    if (!report && !hasCrashed && !/BUILD SUCCESS/.test(output)) return undefined;
    const isPartial = /\.\.\. SKIPPED|Failed to execute goal (?!.*There are test failures)/.test(output);
    return { cases: report?.cases ?? [], isFinished: !hasCrashed && report?.isFinished !== false, isPartial };
  },
};

const listsModule = (folder: string, module: string): boolean =>
  [...readText(folder, "pom.xml").matchAll(/<module>\s*(.*?)\s*<\/module>/g)].some(
    ([, path = ""]) => resolve(folder, path) === module,
  );
