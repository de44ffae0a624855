export {
  blobsIn,
  findSwitch,
  findUnmodified,
  type GitState,
  git,
  hasMoved,
  isRepository,
  readGitState,
} from "./git-state.js";
export { findGitTraces, type GitTrace } from "./git-traces.js";
export { buildManifest } from "./manifest.js";
export { type Remnant, restoreTree } from "./restore.js";
export {
  type Journal,
  type Manifest,
  readJournal,
  removeJournal,
  removeUnfinishedJournal,
  writeJournal,
} from "./store.js";
export { measureChange } from "./take-out.js";
export { LINK_MODE, parentsOf, readEntry, readState, statInside, TreeError } from "./tree.js";
export { followFolder, type Whereabouts, watchFiles } from "./watch.js";
export { isAsPlanned, writeCopy, writeTree } from "./write.js";
