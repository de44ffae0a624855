import { applyPatch } from "../../packages/core/operarius/src/index.js";
import { makeRepo, swap, testedBy } from "../support/files.js";

export const land = (root, patch, message = undefined) => applyPatch(patch, { root, message, format: false });

/** A project in which one patch was rejected, and then two landed. */
export async function makeHistory() {
  const tests = 'if grep -q never limit.txt; then echo "a limit must be a number"; exit 1; fi';
  const root = makeRepo({ "limit.txt": "limit 5\n", "name.txt": "atlas\n", "scriptor.toml": testedBy(tests) });
  return {
    root,
    rejected: await land(root, swap("limit.txt", "limit 5", "limit never"), "Wait for ever"),
    first: await land(root, swap("limit.txt", "limit 5", "limit 30"), "Raise the limit\n\nThe map server is slow."),
    second: await land(root, swap("name.txt", "atlas", "globe")),
  };
}
