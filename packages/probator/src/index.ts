export { type Comparison, compareRuns } from "./compare.js";
export { type FindOptions, findSuites } from "./find-suites.js";
export { findRoot } from "./root.js";
export { type Isolation, runTests, type TestOptions } from "./run-tests.js";
export type { Suite, TestCase, TestRun } from "./suite.js";
