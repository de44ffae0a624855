export { type Copy, type CopyOptions, makeCopy } from "./copy.js";
export { environmentIn } from "./counterpart.js";
export { editablePaths } from "./editable-installs.js";
export { checkSandbox, type Sandbox, sandboxFor, standInFor } from "./sandbox.js";
export { redirectWorkspaceLinks } from "./workspace-links.js";
