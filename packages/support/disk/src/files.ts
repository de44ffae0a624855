import {
  closeSync,
  fsyncSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { hasCode } from "@scriptor/errors";

/** Runs `action`, and gives undefined if it fails with one of these codes. */
export function ignoring<T>(codes: readonly [string, ...string[]], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (hasCode(error, ...codes)) return undefined;
    throw error;
  }
}

/** For work whose failure does not matter, such as tidying up: gives undefined on any system error. */
export function bestEffort<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (hasCode(error)) return undefined;
    throw error;
  }
}

export function exists(path: string): boolean {
  return ignoring(["ENOTDIR", "ENAMETOOLONG"], () => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
}

export function removeFile(path: string): void {
  ignoring(["ENOENT", "ENOTDIR"], () => unlinkSync(path));
}

export function listFolder(path: string): string[] {
  return ignoring(["ENOENT", "ENOTDIR"], () => readdirSync(path)) ?? [];
}

/** Undefined for a file that is missing or is not JSON. */
export function readJson<T>(path: string): T | undefined {
  return parseJson(ignoring(["ENOENT", "ENOTDIR", "ENAMETOOLONG"], () => readFileSync(path, "utf8")));
}

export function parseJson<T>(text: string | undefined): T | undefined {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function withFile<T>(path: string, flags: string | number, action: (fd: number) => T, mode?: number): T {
  const fd = openSync(path, flags, mode);
  try {
    return action(fd);
  } catch (error) {
    // An error on a descriptor, such as a full disk, names no file.
    const fault = error as NodeJS.ErrnoException;
    if (hasCode(fault) && !fault.path) Object.assign(fault, { path, message: `${fault.message} '${path}'` });
    throw error;
  } finally {
    closeSync(fd);
  }
}

/** Makes a folder's entries survive a power cut, where the file system can. */
export function syncFolder(path: string): void {
  ignoring(["EINVAL", "ENOTSUP", "EACCES", "ENOENT", "ENOTDIR"], () => withFile(path, "r", fsyncSync));
}

/** Makes a folder and its parents, durably. */
export function makeFolder(path: string, mode?: number): void {
  const first = mkdirSync(path, { recursive: true, mode });
  for (let made = path; first !== undefined && made.length >= first.length; made = dirname(made))
    syncFolder(dirname(made));
}

export function writeAndSync(fd: number, data: Uint8Array | string | Uint8Array[]): void {
  for (const part of Array.isArray(data) ? data : [data]) writeFileSync(fd, part);
  fsyncSync(fd);
}

/** Replaces a file in one step, with its data on disk first. `syncFolder` then makes the step itself durable. */
export function replaceFile(path: string, data: Uint8Array | string | Uint8Array[], mode?: number): void {
  const temporary = join(dirname(path), `.${basename(path)}.tmp`);
  try {
    withFile(temporary, "w", (fd) => writeAndSync(fd, data), mode);
    renameSync(temporary, path);
  } catch (error) {
    bestEffort(() => unlinkSync(temporary));
    throw error;
  }
}

/** Renames a file unless the new name is taken. */
export function renameIfFree(from: string, to: string): boolean {
  try {
    linkSync(from, to);
  } catch (error) {
    if (hasCode(error, "EEXIST")) return false;
    // Some network and removable file systems have no hard links.
    if (!hasCode(error, "EPERM", "ENOTSUP", "ENOSYS")) throw error;
    if (exists(to)) return false;
    renameSync(from, to);
    return true;
  }
  // The file has its new name by now, so a fault here must not pass for a failed rename.
  bestEffort(() => unlinkSync(from));
  return true;
}
