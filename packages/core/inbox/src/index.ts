// Whoever sends to an inbox or reads one needs these too.
export type { PatchInput, Stage, Terms, TestProgress } from "@scriptor/pipeline";
export * from "@scriptor/pipeline/verdict";
export {
  abandonClaim,
  type Claim,
  isAbandoned,
  listAbandoned,
  readClaim,
  releaseClaim,
  takeClaim,
  updateClaim,
} from "./claims.js";
export { deliver, idFor, makeIdUnique } from "./deliver.js";
export { LAST, matchIds } from "./ids.js";
export { installationId } from "./installation.js";
export {
  type Attachment,
  idOf,
  isPatchName,
  type Located,
  listPatches,
  locatePatch,
  matchPatches,
  openInbox,
  type Place,
} from "./layout.js";
export { bySubmission, identify, type PatchFile, readPatchFile } from "./patch-file.js";
export { announceDaemon, findDaemon, type Presence } from "./presence.js";
export { listVerdicts, readAttachment, readVerdict, verdictOf, waitForVerdict } from "./read.js";
export { discardPatch, pruneInbox, recorderFor, replaceVerdict, requeue } from "./record.js";
export { envelop, submitPatch, termsOf } from "./terms.js";
