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
export {
  type Activity,
  activityPath,
  announceDaemon,
  findDaemon,
  listActivities,
  type Presence,
  type Stage,
} from "./presence.js";
export { listVerdicts, readAttachment, readVerdict, verdictOf, waitForVerdict } from "./read.js";
export {
  discardPatch,
  type Filing,
  fileVerdicts,
  pruneInbox,
  replaceVerdict,
  requeue,
  savedOriginalsOf,
} from "./record.js";
export { envelop, type PatchInput, submitPatch, type Terms, termsOf } from "./terms.js";
export {
  isFinal,
  newVerdict,
  REASONS,
  type Reason,
  STATUSES,
  type Status,
  TEST_OUTCOMES,
  type TestReport,
  type Verdict,
  type VerdictConflict,
  type VerdictFile,
} from "./verdict.js";
export { bySubmission, type Glance, glanceAt, identify } from "./waiting.js";
