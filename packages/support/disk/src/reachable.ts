// For a path that a user gave or a file named: each gives nothing where it leads nowhere that we may go.
import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { ignoring } from "./files.js";

const reaching = <T>(action: () => T): T | undefined =>
  ignoring(["ENOENT", "ENOTDIR", "EISDIR", "ELOOP", "ENAMETOOLONG", "EACCES", "EPERM"], action);

export const findRealPath = (path: string): string | undefined => reaching(() => realpathSync(path));

export const findStats = (path: string): Stats | undefined => reaching(() => statSync(path));

export const findText = (path: string): string | undefined => reaching(() => readFileSync(path, "utf8"));

export const findEntries = (path: string): Dirent[] => reaching(() => readdirSync(path, { withFileTypes: true })) ?? [];
