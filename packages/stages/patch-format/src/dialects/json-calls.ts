import { fromByteString } from "../bytes.js";
import { looksLikeCall } from "../signs.js";
import { blockOf, type Found, type MarkedDialect } from "../split/block.js";
import { type Call, changesFile, readCalls } from "./calls.js";

const START = /^\s*(<tool_call>)?\s*(\[\s*)?(\{\s*("|$)|\[\s*$)/;
const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}]/g;
/** No call is nested deeper, and following brackets that never close from each of them would take long. */
const MAX_DEPTH = 32;
/** Where the APIs keep a call's arguments. */
const INPUTS = ["input", "arguments", "parameters", "args", "params", "tool_input"];

/** Tools' calls as JSON. No line of it shows an edit by itself. */
export const jsonCalls: MarkedDialect = {
  openings: [],
  find: findJson,
  read: (reader, block) => readCalls(reader, block, readJsonCalls(block.lines)),
};

function findJson(lines: string[], at: number): Found | undefined {
  const end = findJsonEnd(lines, at);
  if (end === undefined) return undefined;
  const own = lines.slice(at, end);
  if (readJsonCalls(own)?.some(changesFile)) return blockOf("tool-call", "edit", lines, at, end);
  return looksLikeCall(own.join("\n")) ? blockOf("text", "unknown", lines, at, end) : undefined;
}

/** The line after the JSON value that starts at line `start`, if one does. */
export function findJsonEnd(lines: string[], start: number): number | undefined {
  if (!START.test(lines[start] ?? "")) return undefined;
  let depth = 0;
  for (let at = start; at < lines.length && depth < MAX_DEPTH; at++) {
    const line = lines[at] ?? "";
    if (at > start && !/^\s*(["{}[\]\d-]|true|false|null|$)/.test(line)) return undefined;
    for (const [token] of line.matchAll(TOKEN)) if (token[0] !== '"') depth += "[{".includes(token) ? 1 : -1;
    if (depth <= 0) return at + 1;
  }
  return undefined;
}

function readJsonCalls(lines: string[]): Call[] | undefined {
  return callsIn(parse(fromByteString(lines.join("\n")).replace(/^\s*<tool_call>|(<\/tool_call>|,)\s*$/g, "")));
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Finds the calls in a list, a message or an API's answer. */
function callsIn(value: unknown, depth = 0): Call[] | undefined {
  if (!isRecord(value) || depth > 12) return undefined;
  const name = [value.name, value.tool, value.tool_name, value.action].find((each) => typeof each === "string");
  const held = INPUTS.map((key) => value[key]).find((each) => each !== undefined);
  const input = typeof held === "string" ? (parse(held) ?? { input: held }) : held;
  if (name !== undefined && input !== undefined) return [{ name, input: isRecord(input) ? input : {} }];
  const bare = { name: name ?? "", input: value };
  if (!Array.isArray(value) && changesFile(bare)) return [bare];
  const inner = Object.values(value).map((each) => ({ each, calls: callsIn(each, depth + 1) ?? [] }));
  // An item of a list that is no call, beside others that are, is one that we failed to read.
  const isUnread = ({ each, calls }: (typeof inner)[number]): boolean =>
    Array.isArray(value) &&
    calls.length === 0 &&
    isRecord(each) &&
    !/^(text|thinking|reasoning|message)$/.test(String(each.type)) &&
    !each.role;
  return inner.flatMap((item) => (isUnread(item) ? [{ name: "unknown", input: {} }] : item.calls));
}
