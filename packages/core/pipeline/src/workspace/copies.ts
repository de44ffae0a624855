import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { exists, makeFolder, replaceFile, statePath, syncFolder } from "@scriptor/disk";
import type { Recorder } from "../types.js";

/** Saves a file for a patch, durably, and gives its path. One from an earlier try is never written over. */
export type SaveFile = (name: string, content: Uint8Array) => string;

export function saverFor(recorder: Recorder, place: string | null, id: string): SaveFile {
  return (name, content) => {
    const wanted = join(place === null ? statePath("saved", id) : recorder.folderFor(place, id), name);
    let path = wanted;
    for (let count = 2; exists(path); path = `${wanted}.${count++}`)
      if (readFileSync(path).equals(content)) return path;
    makeFolder(dirname(path), 0o700);
    replaceFile(path, content);
    syncFolder(dirname(path));
    return path;
  };
}
