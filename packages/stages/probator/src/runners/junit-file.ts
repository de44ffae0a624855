import { join } from "node:path";
import { readFreshJunit } from "../reports/fresh-junit.js";
import type { Runner } from "../runner.js";

/** Any command that writes the JUnit file which its suite names. */
export const junitFile: Runner = {
  name: "JUnit",
  collect: (session) => readFreshJunit([session.locate(join(session.suite.root, session.suite.junit ?? ""))], session),
};
