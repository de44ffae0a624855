import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { PROJECT_FILE, parseProjectSettings } from "@scriptor/settings";
import { parse, stringify } from "smol-toml";

/** Throws `SettingsError` for a template whose settings would refuse every patch. */
export function checkSettings(text: string, template: string): ReturnType<typeof parseProjectSettings> {
  return parseProjectSettings(Buffer.from(text), join(template, PROJECT_FILE));
}

/** Sets one key. The comments stay, unless the file is written in a way that a new line cannot be added to. */
export function withSetting(text: string, table: string, key: string, value: string): string {
  const line = stringify({ [key]: value }).trim();
  const wanted = parse(text);
  wanted[table] = Object.assign((wanted[table] ?? {}) as Record<string, string>, { [key]: value });
  const header = new RegExp(`^\\[${table}\\].*`, "m");
  const candidates = [
    text.replace(new RegExp(`^(# )?${key} *=.*`, "m"), () => line),
    text.replace(header, (found) => `${found}\n${line}`),
    `${text.trimEnd()}\n\n[${table}]\n${line}\n`.trimStart(),
  ];
  const whole = stringify(wanted);
  return candidates.find((candidate) => meansTheSame(candidate, whole)) ?? whole;
}

function meansTheSame(candidate: string, whole: string): boolean {
  try {
    return isDeepStrictEqual(parse(candidate), parse(whole));
  } catch {
    return false;
  }
}
