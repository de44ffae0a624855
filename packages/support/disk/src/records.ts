import { dirname } from "node:path";
import { makeFolder, parseJson, replaceFile, syncFolder } from "./files.js";

/** Undefined for what is not JSON, or is not of version 1. */
export function parseRecord<T extends { version: 1 }>(text: string): T | undefined {
  const record = parseJson<T | null>(text);
  return record?.version === 1 ? record : undefined;
}

/** Replaces a file of private state, durably and in one step. */
export function saveRecord<T extends { version: 1 }>(path: string, record: T): void {
  makeFolder(dirname(path), 0o700);
  replaceFile(path, JSON.stringify(record), 0o600);
  syncFolder(dirname(path));
}
