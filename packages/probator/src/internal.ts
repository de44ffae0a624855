// For Scriptor's own packages. Unlike the index, this may change in any release.
export { forgetBytecode } from "./bytecode.js";
export { failuresOf } from "./compare.js";
export { suiteFinder } from "./find-suites.js";
