import { toByteString } from "../bytes.js";
import { toSlashes } from "../prose/names.js";
import { editsFile } from "../prose/shell.js";
import { addFile, countIllustrations, hunkLine, type Reader, refuseUnknown } from "../reader.js";
import type { Block } from "../split/block.js";
import type { Hunk, HunkLine } from "../types.js";
import { compare, mark } from "./compare.js";

/** A model's call of a tool, from JSON or from tags. Its texts are decoded. */
export interface Call {
  name: string;
  input: Record<string, unknown>;
}

/** What the editing tools call each argument. */
const ARGUMENTS = {
  path: ["file_path", "path", "filePath", "target_file", "filename", "file", "absolute_path"],
  old: ["old_string", "old_str", "oldString", "oldText", "old_text"],
  fresh: ["new_string", "new_str", "newString", "newText", "new_text", "insert_text"],
  content: ["content", "file_text", "contents", "file_content"],
  patch: ["diff", "patch", "input"],
  code: ["code_edit"],
};
const ONLY_LOOKS =
  /^(read|view|list|ls|glob|grep|search|find|codebase_search|think|todo|web|attempt_completion)(_?(files?|dir|code|search|fetch|write))?$/i;
const WRITES = /^$|^(write|create|save|overwrite|new)(_?(to_)?file)?$|^file$/i;

const textOf = ({ input }: Call, argument: keyof typeof ARGUMENTS): string | undefined =>
  ARGUMENTS[argument].map((key) => input[key]).find((value) => typeof value === "string");
const verbOf = ({ name, input }: Call): string =>
  typeof input.command === "string" && /^\w+$/.test(input.command) && "path" in input
    ? input.command
    : name.replace(/.*(\.|__)/, "");
const toLines = (text: string): string[] => toByteString(text).split(/\r?\n/);

const commandOf = ({ name, input }: Call): string | undefined =>
  /bash|shell|terminal|command/i.test(name) && (input.command ?? input.cmd)
    ? [input.command ?? input.cmd].flat().join("\n")
    : undefined;

/** Codex hands its patches to a shell. */
const patchIn = (command = ""): string | undefined =>
  /^(?:(?:bash|-lc|apply_patch.*)\n)+(\*{3} Begin Patch[\s\S]*End Patch)(\s+[A-Z]+)?\s*$/.exec(command)?.[1];

function onlyLooks(call: Call): boolean {
  const command = commandOf(call);
  return command === undefined
    ? ONLY_LOOKS.test(verbOf(call))
    : !editsFile(command) && !/patch|git apply/.test(command);
}

/** Whether some JSON is a call that changes a file, and not just data. */
export function changesFile(call: Call): boolean {
  const has = (argument: keyof typeof ARGUMENTS): boolean => textOf(call, argument) !== undefined;
  if (has("old") || has("code") || /^(\*\*\* Begin Patch|diff --git|--- )/.test(textOf(call, "patch") ?? ""))
    return true;
  if (commandOf(call) !== undefined) return !onlyLooks(call);
  if (/^(edit|write|create|delete|remove|rename|move|copy)_?file$/i.test(verbOf(call))) return true;
  const isEditor = /edit|write|create|replace|patch|diff|insert|delete|rename|move/i.test(verbOf(call));
  return has("path") && (isEditor || has("content") || has("patch") || has("fresh") || Array.isArray(call.input.edits));
}

/** Adds the changes of a block's calls. One that we do not know refuses the reply. */
export function readCalls(reader: Reader, block: Block, calls: Call[] | undefined): void {
  if (!calls) refuseUnknown(reader, block);
  for (const call of calls ?? []) if (!readCall(reader, block, call)) refuseUnknown(reader, block);
}

function readCall(reader: Reader, block: Block, call: Call): boolean {
  const [written, patch] = [textOf(call, "path"), textOf(call, "patch") ?? patchIn(commandOf(call))];
  const path = written && toSlashes(written.trim()).replace(/^(\.\/)+/, "");
  if (onlyLooks(call)) countIllustrations(reader);
  else if (patch !== undefined)
    reader.readCarried(reader, block, toLines(patch.replace(/\n$/, "")), path && toByteString(path));
  else return path ? readEdit(reader, call, path) : false;
  return true;
}

function readEdit(reader: Reader, call: Call, path: string): boolean {
  const { input } = call;
  const [old, fresh, content, code] = (["old", "fresh", "content", "code"] as const).map((each) => textOf(call, each));
  const add = (hunk: Omit<Hunk, "counted">, more: object = {}): true => {
    addFile(reader, "tool-call", { action: "modify", path, hunks: [{ counted: false, ...hunk }], ...more });
    return true;
  };
  if (Array.isArray(input.edits))
    return (
      input.edits.length > 0 &&
      input.edits.every((edit) => readEdit(reader, { name: "edit", input: { ...edit } }, path))
    );
  if (old === "" && fresh !== undefined) return add({ lines: asContent(fresh) }, { action: "create" });
  if (old !== undefined && fresh !== undefined) {
    const isForAll =
      String(input.replace_all ?? input.replaceAll) === "true" || Number(input.expected_replacements) > 1;
    return add({ lines: compare(toLines(old), toLines(fresh)), inline: isForAll ? "everywhere" : "once" });
  }
  const [verb, offset] = [verbOf(call), Number(input.insert_line)];
  if (verb === "insert" && fresh !== undefined && Number.isInteger(offset) && offset >= 0)
    return add({ lines: mark("+", toLines(fresh.replace(/\n$/, ""))), offset, ...{ counted: true } });
  if (code !== undefined)
    return add(
      { lines: mark("+", toLines(code.replace(/\n$/, ""))) },
      { code: { tie: "name", intent: "change", intro: "", line: reader.start + 1 } },
    );
  if (content === undefined || !WRITES.test(verb) || /append/i.test(String(input.mode ?? "")) || input.append)
    return false;
  return add(
    { lines: asContent(content) },
    { action: "create", ...(!/^(create|new)/i.test(verb) && { overwrites: true }) },
  );
}

/** A whole file's lines, each with the end that it has. */
function asContent(text: string): HunkLine[] {
  const lines = toByteString(text).split("\n");
  const last = lines.pop() ?? "";
  return [...mark("+", lines), ...(last === "" ? [] : [{ ...hunkLine("+", ""), text: last, eol: "" as const }])];
}
