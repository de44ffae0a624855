import { parse as parseJson } from "jsonc-parser";
import { parse as parseToml, TomlError } from "smol-toml";
import { parse as parseYaml, YAMLError } from "yaml";

/** Broken settings count as none here. Their own tool reports them. */
export function parseSettings(ending: string, text: string): unknown {
  try {
    if (ending === ".json" || ending === ".jsonc") return parseJson(text);
    if (ending === ".yaml" || ending === ".yml") return parseYaml(text, { logLevel: "error", merge: true });
    return parseToml(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    // An alias without its anchor is a ReferenceError.
    if (error instanceof TomlError || error instanceof YAMLError || error instanceof ReferenceError) return undefined;
    throw error;
  }
}

/** The value under these keys, in data of any shape. */
export function valueAt(data: unknown, ...keys: string[]): unknown {
  let value = data;
  for (const key of keys)
    value = typeof value === "object" && value ? (value as Record<string, unknown>)[key] : undefined;
  return value;
}

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === "object" && value ? Object.entries(value) : [];

/** Every string in a value, however deep. */
export function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : entriesOf(value).flatMap(([, inner]) => stringsIn(inner));
}

/** The text of one section of an INI file. */
export function iniSection(text: string, name: string): string | undefined {
  return text.split(/^(?=\[)/m).find((section) => section.startsWith(`[${name}]`));
}
