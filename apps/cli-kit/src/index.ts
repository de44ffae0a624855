export { type Call, COMMON_FLAGS, type Command, EXIT, type Flag, UsageError, unknownInbox } from "./command.js";
export { explainError, reportError } from "./errors.js";
export { readInput } from "./input.js";
export { type Limits, limitsFor, MIB, overLimit } from "./limits.js";
export { main, runCommand, VERSION } from "./main.js";
export {
  fitProse,
  isStdoutClosed,
  isTerminal,
  note,
  paintFor,
  say,
  sayJson,
  screenWidth,
  warn,
  write,
} from "./output.js";
export { type Progress, startProgress } from "./progress.js";
export { projectOf, SEND_FLAGS, send, sendParcel, tooLarge } from "./send.js";
export { nextStep, report, STAGE_NAMES, showStage } from "./verdicts.js";
