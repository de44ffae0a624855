export { forgetBytecode } from "./bytecode.js";
export {
  bestEffort,
  exists,
  ignoring,
  listFolder,
  makeFolder,
  parseJson,
  readJson,
  removeFile,
  renameIfFree,
  replaceFile,
  syncFolder,
  withFile,
  writeAndSync,
} from "./files.js";
export { type Lock, tryLock, waitForLock } from "./lock.js";
export { isAlive, isProvenAlive, markOf, type ProcessMark } from "./processes.js";
export { findEntries, findRealPath, findStats, findText } from "./reachable.js";
export { parseRecord, saveRecord } from "./records.js";
export { keyOf, statePath } from "./state.js";
