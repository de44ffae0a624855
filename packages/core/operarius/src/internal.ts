// For Scriptor's own packages. Unlike the index, this may change in any release.

export { folderInbox } from "./apply-patch.js";
export { type Preview, previewPatch } from "./preview.js";
export { recoverProjects, withProject } from "./project.js";
export { type Lane, openLane } from "./queue/lane.js";
export { refuseWaiting } from "./queue/refuse.js";
export { type Route, routePatch } from "./queue/route.js";
export type { Ticket } from "./queue/take.js";
