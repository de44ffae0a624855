import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Checked } from "./schema.js";
import { DEFAULTS, type Layer, type ProjectSettings, type Settings, SettingsError } from "./settings.js";

export const PROJECT_FILE = "scriptor.toml";

const GIVEN = "the settings option";
const USER_ONLY = ["inbox", "projects", "praetor", "queue.keep"];
const VARIABLES = [
  "test.command",
  "test.timeout",
  "test.retries",
  "test.isolation",
  "test.select",
  "format.enabled",
  "format.scope",
  "queue.batch",
];

export interface ExplainedSettings {
  settings: Settings;
  /** From each key that is set, such as "test.timeout", to the file or variable that set it. */
  sources: Record<string, string>;
}

export interface LoadOptions {
  /** A program's own settings, which come before all others. */
  over?: ProjectSettings;
  /** False leaves out the user's file. */
  readsUser?: boolean;
}

/** The settings for the project at `root`, or the user's own without one. Throws `SettingsError`. */
export async function loadSettings(root?: string, options: LoadOptions = {}): Promise<Settings> {
  return (await explainSettings(root, options)).settings;
}

export async function explainSettings(
  root?: string,
  { over, readsUser = true }: LoadOptions = {},
): Promise<ExplainedSettings> {
  const base = process.env.XDG_CONFIG_HOME;
  const userFile = join(base && isAbsolute(base) ? base : join(homedir(), ".config"), "scriptor/config.toml");
  const layers: [source: string, layer: Layer][] = [];
  for (const file of [...(readsUser ? [userFile] : []), ...(root === undefined ? [] : [join(root, PROJECT_FILE)])]) {
    const bytes = readIfThere(file);
    if (bytes) layers.push([file, await (file === userFile ? parseUserSettings : parseProjectSettings)(bytes, file)]);
  }
  layers.push(...(await readEnvironment()));
  if (over !== undefined)
    layers.push([
      GIVEN,
      forProject(await withSchema(({ checkLayer }) => checkLayer(withoutUndefined(over), GIVEN)), GIVEN),
    ]);

  const settings = structuredClone(DEFAULTS);
  const sources: Record<string, string> = {};
  for (const [source, layer] of layers) {
    for (const key of keysOf(layer)) sources[key] = source;
    for (const [name, value] of Object.entries(layer)) {
      if (typeof value === "object") Object.assign(settings[name as keyof Settings], value);
    }
    if (layer.inbox) settings.inbox = layer.inbox;
  }
  // Whoever shortens the time for tests does not expect a hung formatter or hook to take longer.
  for (const name of ["format", "hooks"] as const) {
    if (!sources[`${name}.timeout`]) settings[name].timeout = Math.min(settings[name].timeout, settings.test.timeout);
  }
  settings.inbox = resolveInbox(settings.inbox, sources.inbox === userFile ? dirname(userFile) : ".");
  // Without a prototype, a sender cannot name a project "constructor".
  const projects = Object.entries(settings.projects).map(([name, path]) => [name, resolve(expandHome(path))]);
  settings.projects = Object.setPrototypeOf(Object.fromEntries(projects), null);
  return { settings, sources };
}

/** An inbox as a flag, a variable or a file gives it, as an absolute path or a URL. */
export function resolveInbox(inbox: string, from = "."): string {
  return /^[a-z]+:\/\//i.test(inbox) ? inbox : resolve(from, expandHome(inbox));
}

function expandHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, () => homedir());
}

/** The parser and the schema load only when there is something to read, and are bundled apart from this module. */
async function withSchema(check: (schema: typeof import("./schema.js")) => Checked): Promise<Layer> {
  const checked = check(await import("./schema.js"));
  if ("layer" in checked) return checked.layer;
  throw new SettingsError(checked.fault, { cause: checked.cause });
}

function parseUserSettings(bytes: Uint8Array, file: string): Promise<Layer> {
  return withSchema(({ parseLayer }) => parseLayer(bytes, file));
}

/** Checks the contents of a `scriptor.toml`. Throws `SettingsError`. */
export async function parseProjectSettings(bytes: Uint8Array, file: string): Promise<Layer> {
  return forProject(await parseUserSettings(bytes, file), file);
}

/** A key that a program leaves undefined is not set. */
const withoutUndefined = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

function forProject(layer: Layer, file: string): Layer {
  const key = USER_ONLY.find((each) => each in layer || keysOf(layer).includes(each));
  if (key) throw new SettingsError(`${file}: ${key} belongs in the user's config.toml, not in a project`);
  return layer;
}

function keysOf(layer: Layer): string[] {
  return Object.entries(layer).flatMap(([name, value]) =>
    typeof value === "object" ? Object.keys(value).map((key) => `${name}.${key}`) : [name],
  );
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new SettingsError(`${file}: ${message}`, { cause });
  }
}

async function readEnvironment(): Promise<[string, Layer][]> {
  const { SCRIPTOR_INBOX: inbox } = process.env;
  const layers: [string, Layer][] = inbox ? [["SCRIPTOR_INBOX", { inbox }]] : [];
  for (const key of VARIABLES) {
    const variable = `SCRIPTOR_${key.replace(".", "_").toUpperCase()}`;
    const text = process.env[variable];
    if (!text) continue;
    const [table = "", name = ""] = key.split(".");
    const value = name !== "command" && /^(true|false|(0|[1-9]\d*)(\.\d+)?)$/.test(text) ? JSON.parse(text) : text;
    layers.push([variable, await withSchema(({ checkLayer }) => checkLayer({ [table]: { [name]: value } }, variable))]);
  }
  return layers;
}
