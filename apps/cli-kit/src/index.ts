export { type Call, COMMON_FLAGS, type Command, EXIT, type Flag, UsageError } from "./command.js";
export { readInput } from "./input.js";
export { main, runCommand, VERSION } from "./main.js";
export { isStdoutClosed, isTerminal, note, paintFor, say, sayJson, warn, write } from "./output.js";
export { type Progress, startProgress } from "./progress.js";
export { projectOf, SEND_FLAGS, send, sendParcel } from "./send.js";
export { nextStep, report, STAGE_NAMES, showStage } from "./verdicts.js";
