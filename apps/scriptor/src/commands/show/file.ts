import { type Call, paintFor, readInput, say, sayJson, UsageError } from "@scriptor/cli-kit";
import { summarizeFile } from "@scriptor/patch-format";
import type { Settings } from "@scriptor/settings";
import { safe } from "@scriptor/terminal";
import { renderDiff } from "./diff.js";
import { facts, holdsOriginals, readWithin, timeOf, WHOLE_FILES } from "./parts.js";

export function showFile(call: Call, path: string, limits: Settings["limits"]): void {
  const bytes = readInput(path, limits.patch_mib * 2 ** 20);
  if ("oversize" in bytes)
    throw new UsageError(`${path} is over the limit of ${limits.patch_mib} MiB (limits.patch_mib)`, {
      code: "too-large",
      hint: "Raise the limit, or use a pager.",
    });
  const patch = readWithin(bytes, limits);
  const { dialect, address, created, message, problems, warnings } = patch;
  const paint = paintFor(1);
  if (call.json) {
    const files = patch.files.map((file) => ({ ...summarizeFile(file), hunks: file.hunks.length }));
    sayJson({ dialect, ...address, created, message, files, problems, warnings, originals: holdsOriginals(patch) });
  } else {
    say([
      ...facts({
        Dialect: dialect ?? "none",
        For: address && ("target" in address ? address.target : address.project),
        Made: timeOf(created),
        Why: message,
      }),
      ...problems.map((problem) => `${paint("red", "It cannot be applied:")} ${safe(problem.message)}`),
      ...warnings.map((warning) => `${paint("yellow", "warning:")} ${safe(warning)}`),
      ...(holdsOriginals(patch) ? [WHOLE_FILES] : []),
      "",
      ...renderDiff(patch, paint),
    ]);
  }
}
