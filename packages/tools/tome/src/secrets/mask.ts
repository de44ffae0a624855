import type { FileDiff } from "../story.js";
import { knownSecrets, MIN_KNOWN } from "./known.js";
import { findNamedSecrets, isMention, isSecretName, type Setting, type Span } from "./named.js";
import { findShapedSecrets } from "./shaped.js";

export const MASK = "[masked]";

const SETTINGS_FILE = /(?:\.(?:ya?ml|ini|cfg|conf|cnf|properties|env)|(?:^|\/)(?:\.env[^/]*|\.\w+rc|credentials))$/i;
/** These hold our own words, never a user's. */
const FIXED_FIELDS = new Set(["kind", "action", "tests", "reason", "time", "audience", "became"]);

/** Each gives a copy of any data. All of it goes through `found` before any goes through `known`. */
export interface Masker {
  /** Masks the secrets that give themselves away, and remembers them. */
  found<T>(data: T): T;
  /** Masks those that are remembered. */
  known<T>(data: T): T;
}

export const maskAll = <T>({ found, known }: Masker, data: T): T => known(found(data));

/**
 * A secret that gives itself away once, as in `password = "…"`, is remembered and masked everywhere, also where it
 * stands bare in a message or a failed assertion. So are those of this process's environment.
 */
export function newMasker(): Masker {
  const known = knownSecrets();
  const learn = (secret: string): void => {
    if (secret.length < MIN_KNOWN || known.has(secret) || isMention(secret) || MASK.includes(secret)) return;
    // One that its shape gives away needs no remembering, and a lock file has thousands.
    if (!findShapedSecrets(secret).some(([start, end]) => end - start === secret.length)) known.add(secret);
  };
  for (const [name, value = ""] of Object.entries(process.env))
    if (isSecretName(name) && !/^\/|\n/.test(value)) learn(value);

  const maskFound = (text: string, setting: Setting): string => {
    const spans = [...findShapedSecrets(text), ...findNamedSecrets(text, setting)];
    for (const [start, end] of spans) for (const line of text.slice(start, end).split("\n")) learn(line.trim());
    return maskSpans(text, spans);
  };
  return {
    found: (data) => mapTexts(data, maskFound),
    known: (data) => mapTexts(data, (text) => maskSpans(text, known.find(text))),
  };
}

function maskSpans(text: string, spans: Span[]): string {
  let [masked, done] = ["", 0];
  for (const [start, end] of spans.sort(([a, x], [b, y]) => a - b || y - x)) {
    if (end <= done) continue;
    const from = Math.max(done, start);
    // Line by line, so that a diff keeps its shape.
    masked += text.slice(done, from) + text.slice(from, end).replace(/[^\n]+/g, MASK);
    done = end;
  }
  return masked + text.slice(done);
}

function mapTexts<T>(data: T, map: (text: string, setting: Setting) => string): T {
  if (typeof data === "string") return map(data, "prose") as T;
  if (Array.isArray(data)) return data.map((item) => mapTexts(item, map)) as T;
  if (typeof data !== "object" || data === null) return data;
  const entries = Object.entries(data).map(([key, value]) => {
    if (key === "hunks") return [key, mapHunks(data as unknown as FileDiff, map)];
    return [key, FIXED_FIELDS.has(key) ? value : mapTexts(value, map)];
  });
  return Object.fromEntries(entries);
}

/** A hunk is read as one text, since a key spans lines. */
function mapHunks({ path, hunks }: FileDiff, map: (text: string, setting: Setting) => string): FileDiff["hunks"] {
  const setting = SETTINGS_FILE.test(path) ? "settings" : /\.(md|txt|rst|log)$/i.test(path) ? "prose" : "code";
  return hunks.map(({ start, lines }) => {
    const texts = map(lines.map(({ text }) => text).join("\n"), setting).split("\n");
    return { start, lines: lines.map(({ kind }, i) => ({ kind, text: texts[i] ?? "" })) };
  });
}
