export { gitText, runGit, WITHOUT_REPOSITORY } from "./git.js";
export { endMarked } from "./marked.js";
export { describeFailure, killGroup, type RunOptions, type RunResult, run } from "./run.js";
export { findTool, findVirtualEnvironment, foldersUp, projectPath, shellQuote } from "./tools.js";
