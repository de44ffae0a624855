export { type Copy, type CopyOptions, makeCopy } from "./copy.js";
export { checkSandbox, type Sandbox, sandboxFor, standInFor } from "./sandbox.js";
