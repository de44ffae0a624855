export { type Comparison, compareRuns, failuresOf } from "./compare.js";
export { type FindOptions, findSuites, suiteFinder } from "./find-suites.js";
export { findRoot } from "./root.js";
export { type Isolation, runTests, type TestOptions } from "./run-tests.js";
export type { Suite, TestCase, TestRun } from "./suite.js";
