import { dirname, join } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import { has, listFiles } from "../files.js";
import { readFreshJunit } from "../reports/fresh-junit.js";
import type { Runner } from "../runner.js";
import { JVM_FILE, JVM_TEST } from "./maven.js";

const BUILD_FILE = /(^|\/)(build|settings)\.gradle(\.kts)?$/;
const SETTINGS = ["settings.gradle", "settings.gradle.kts"];

export const gradle: Runner = {
  name: "gradle",
  covers: JVM_FILE,
  calls: /^gradlew?\s(.*\s)?(test|check|build)(\s|$)/,
  settings: BUILD_FILE,
  declares: JVM_TEST,
  find({ folder, root }) {
    if (!has(folder, "build.gradle", "build.gradle.kts", ...SETTINGS)) return undefined;
    const top = foldersUp(folder, root).find((each) => has(each, ...SETTINGS)) ?? folder;
    // Without `cleanTest`, a task that is up to date writes no report.
    return { folder: top, command: `${has(top, "gradlew") ? "./gradlew" : "gradle"} cleanTest test --continue` };
  },
  async collect(session, output) {
    if (!/\bgradlew?\b/.test(session.text)) return undefined;
    const top = session.locate(session.suite.folder);
    const projects = new Set(
      listFiles(top).flatMap((path) =>
        BUILD_FILE.test(path) ? dirname(path) : (/^(.*?)\/src\//.exec(path)?.[1] ?? []),
      ),
    );
    const files = [...projects].flatMap((project) => {
      const results = join(top, project, "build/test-results");
      return listFiles(results)
        .filter((path) => path.endsWith(".xml"))
        .map((path) => join(results, path));
    });
    const report = await readFreshJunit(files, session);
    if (!report)
      return /:test NO-SOURCE/.test(output) && !/:test UP-TO-DATE/.test(output)
        ? { cases: [], isFinished: true }
        : undefined;
    const failedTasks = output.match(/^Execution failed for task/gm)?.length ?? 0;
    const failedByTests = output.match(/^> There were failing tests/gm)?.length ?? 0;
    return {
      ...report,
      isPartial: failedTasks > failedByTests || (failedTasks > 0 && !session.text.includes("--continue")),
    };
  },
};
