import { readFileSync } from "node:fs";
import { ScriptorError } from "@scriptor/errors";

/** As under [limits] in the settings. */
export interface Limits {
  file_mib: number;
  files: number;
}

const MIB = 2 ** 20;
/** What the two sides of all changed files may take together, unless one file may take more. */
const TOTAL_MIB = 512;

export const tooLarge = (message: string): ScriptorError =>
  new ScriptorError("too-large", message, { hint: "Split the change, or raise the limit in scriptor.toml." });

export const fileTooLarge = (path: string, { file_mib }: Limits): ScriptorError =>
  tooLarge(`${path} is over ${file_mib} MiB (limits.file_mib)`);

/** Gives a function that is told of each file before it is read, and throws `too-large` if that is one too many. */
export function admitWithin(limits: Limits): (path: string, size: number) => void {
  const totalMib = Math.max(TOTAL_MIB, 2 * limits.file_mib);
  let total = 0;
  return (path, size) => {
    if (size > limits.file_mib * MIB) throw fileTooLarge(path, limits);
    total += size;
    if (total > totalMib * MIB) throw tooLarge(`the files that differ are over ${totalMib} MiB together`);
  };
}

/** Gives a function that reads a file of a known size, or throws `too-large` before it does. */
export function readerWithin(limits: Limits): (path: string, size: number) => Buffer {
  const admit = admitWithin(limits);
  return (path, size) => {
    admit(path, size);
    return readFileSync(path);
  };
}
