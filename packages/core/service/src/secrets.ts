import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { findText, makeFolder, removeFile, replaceFile } from "@scriptor/disk";

/** Environment variables, by name. */
export type Secrets = Record<string, string | undefined>;

export function configPath(...parts: string[]): string {
  const base = process.env.XDG_CONFIG_HOME;
  return join(base && isAbsolute(base) ? base : join(homedir(), ".config"), ...parts);
}

/** The unit's EnvironmentFile, which only its owner may read. */
export const secretsPath = (): string => configPath("scriptor/service.env");

/** What an earlier installation left there, or a person wrote. */
export function readSecrets(): Secrets {
  const lines = (findText(secretsPath()) ?? "").matchAll(/^(\w+)=(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(.*))/gm);
  return Object.fromEntries(
    [...lines].map(([, name, quoted, literal, bare]) => [
      name,
      quoted?.replace(/\\(["\\`$])/g, "$1") ?? literal ?? bare?.trim(),
    ]),
  );
}

export function writeSecrets(secrets: Secrets): void {
  const lines = Object.entries(secrets).map(([name, value = ""]) => `${name}="${value.replace(/["\\`$]/g, "\\$&")}"\n`);
  if (lines.length === 0) return;
  makeFolder(dirname(secretsPath()));
  replaceFile(secretsPath(), lines.join(""), 0o600);
}

export const removeSecrets = (): void => removeFile(secretsPath());
