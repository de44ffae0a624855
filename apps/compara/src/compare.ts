import { statSync } from "node:fs";
import { type Call, type Limits, MIB, readInput, UsageError } from "@scriptor/cli-kit";
import { compareCheckouts, compareFile, fileTooLarge, type Revision } from "@scriptor/revision";

/** How the second argument differs from the first. Throws `too-large` before it reads what is over a limit. */
export async function compare(call: Call, limits: Limits): Promise<Revision> {
  const [original = "", revised = ""] = call.args;
  if (original === "-" || original === "")
    throw new UsageError("ORIGINAL must be the file or folder that is to change");
  const [old, fresh] = [original, revised].map((path) =>
    path === "-" ? undefined : statSync(path, { throwIfNoEntry: false }),
  );
  if (!old && !call.has("new"))
    throw new UsageError(`${original} does not exist`, { code: "ENOENT", hint: "To create it, give --new." });
  if (!fresh && revised !== "-")
    throw new UsageError(`${revised} does not exist`, { code: "ENOENT", hint: "Check the path." });
  const areFolders = fresh?.isDirectory() === true;
  if (old && old.isDirectory() !== areFolders)
    throw new UsageError(`${areFolders ? revised : original} is a folder, so the other must be one too`);
  if (areFolders) return compareCheckouts(original, revised, { delete: call.has("delete"), limits });

  if (old && !old.isFile()) throw new UsageError(`${original} is not a regular file`);
  if (old && old.size > limits.file_mib * MIB) throw fileTooLarge(original, limits);
  const content = readInput(revised, limits.file_mib * MIB);
  if ("oversize" in content) throw fileTooLarge(revised === "-" ? "stdin" : revised, limits);
  return compareFile(original, content, limits);
}
