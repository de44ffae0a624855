import { jsonCalls } from "../dialects/json-calls.js";
import { startsEdit } from "../dialects/marked.js";
import { closesFence, type Fence, findClosing, outdent, readFence } from "../fence.js";
import { COMMIT, findLine, isBlank, withoutCr } from "../markers.js";
import { isDocument, isShell } from "../prose/file-types.js";
import { readLabel } from "../prose/names.js";
import { editsFile, isCommand } from "../prose/shell.js";
import { findTie, type Tie } from "../prose/tie.js";
import { isSignOfEdit, looksLikeCall, looksLikeCode } from "../signs.js";
import type { Found, Role } from "./block.js";
import { holdsDiff } from "./diff.js";

/** How many lines may stand in a fence before its first edit: a name, a comment, a command. */
const PREAMBLE = 3;
const WRAPS_EDITS = /^(|text|txt|plaintext|xml|sh|bash|shell|console|md|markdown)$/;
const GAP = /^\s*(\/\/|#|--|;|\{?\/\*|<!--)\s*(\.\.\.|\xe2\x80\xa6|.*\b(existing|unchanged|rest of)\b)/;
const TRACEBACK = /^(Traceback \(most|(Uncaught )?[\w.]*(Error|Exception): |error(\[\w+\])?: |panic: )/;

/** The code block that a fence opens. Undefined when the fence holds edits, or never closes. */
export function findCode(lines: string[], at: number, fence: Fence, prose: string[]): Found | undefined {
  const closing = findClosing(lines, at, fence);
  if (!holdsDiff(fence) && runsIntoNext(lines, at, fence, prose))
    return { kind: "text", role: "unknown", lines: lines.slice(at + 1, at + 2), end: at + 1 };
  if (closing < 0 || holdsDiff(fence)) return undefined;
  const code = outdent(lines.slice(at + 1, closing), fence.indent).map(withoutCr);
  const tie = findTie(prose, fence, code);
  const [path = ""] = tie.paths;
  const isOwnText = tie.by !== "earlier" && isDocument(path);
  const first = code.findIndex((line, index) => startsEdit(code, index) || COMMIT.test(line));
  const preamble = code
    .slice(0, first)
    .filter((line) => !isBlank(line) && !readFence(line) && !readLabel(line)?.isPath);
  const wrapsEdits = isOwnText
    ? preamble.length === 0
    : preamble.length <= PREAMBLE || WRAPS_EDITS.test(fence.language);
  if ((first >= 0 && wrapsEdits) || holdsCalls(code, tie)) return undefined;
  const found = { lines: code, end: closing + 1 };
  const isForeign =
    first >= 0 ||
    (tie.by === "earlier" && tie.intent !== "example" && looksLikeCall(code.join("\n"))) ||
    code.some((line) => isSignOfEdit(line) && (tie.by !== "name" || /^\s*[<>]{3}|^@@|SEARCH|REPLACE/.test(line)));
  if (
    isOwnText
      ? mayGoOn(lines, closing, fence) || /^[<>]{4}/m.test(code.join("\n"))
      : isForeign || editsByShell(code, fence, tie)
  )
    return { kind: "text", role: "unknown", ...found };
  return { kind: "code", role: roleOf(code, fence, tie), ...found };
}

/** Whether code is followed by the opening of another block, as its own closing fence was lost. */
function runsIntoNext(lines: string[], start: number, fence: Fence, prose: string[]): boolean {
  const next = findLine(lines, start + 1, (line, at) => line.startsWith(fence.marker) || startsEdit(lines, at));
  const code = lines.slice(start + 1, Math.max(next, 0)).map(withoutCr);
  if (!readFence(lines[next] ?? "")?.info || /^(md|markdown)$/.test(fence.language)) return false;
  return code.some(looksLikeCode) && !findTie(prose, fence, code).paths.some(isDocument);
}

function roleOf(code: string[], fence: Fence, { paths, by, intent }: Tie): Role {
  if (code.every(isBlank) || /^(>>>|\$) /.test(code[0] ?? "")) return "illustration";
  if (by !== "name" && isFromTerminal(code, paths)) return "illustration";
  if (hasMarks(code, paths[0] ?? `.${fence.language}`)) return "unknown";
  if (paths.length === 1 && (by === "name" || by === "sentence" || intent !== "example")) return "edit";
  if (intent === "example" || intent === "quotation" || isShell(fence.language)) return "illustration";
  return intent === "change" || paths.length > 1 || code.some((line) => GAP.test(line)) ? "unknown" : "illustration";
}

/** Commands to run, or a traceback. A script or a document may hold those too. */
function isFromTerminal(code: string[], paths: string[]): boolean {
  if (paths.some((path) => isScript(path) || isDocument(path))) return false;
  const lines = code.filter((line) => !isBlank(line) && !line.startsWith("# "));
  return TRACEBACK.test(code[0] ?? "") || lines.filter(isCommand).length * 2 > lines.length;
}

const isScript = (path: string): boolean => /\.(\w*sh|bat|ps1)$|(^|\/)[^.]+$/.test(path);

/** Whether lines are marked as in a diff, though the fence is not. */
export function hasMarks(code: string[], path: string): boolean {
  const isSwap = code.some((line, at) => /^-(?!-)/.test(line) && /^\+(?![-+=])/.test(code[at + 1] ?? ""));
  return isSwap || (!isDocument(path) && code.some((line) => /^\+(?![-+=])|^- {2,}\S/.test(line)));
}

function holdsCalls(code: string[], { paths: [path = ""], by, intent }: Tie): boolean {
  const first = code.findIndex((line) => !isBlank(line));
  if (jsonCalls.find(code, first)?.role !== "edit") return false;
  const isDataFile =
    /\.json\w?$/.test(path) && (by === "name" || (by === "sentence" && !code.some((line) => line.includes(path))));
  // Any program's data may have a "path" and a "content".
  const isSample = intent === "example" && !code.some((line) => /"(name|tool\w*|command|old_\w+)"/.test(line));
  return !isDataFile && !isSample;
}

function editsByShell(code: string[], { language }: Fence, { paths, intent }: Tie): boolean {
  return (
    (isShell(language) || (language === "" && paths.length === 0)) &&
    !paths.some(isScript) &&
    intent !== "example" &&
    code.some(editsFile)
  );
}

/** Whether a document's own bare fence may have been taken for its end. */
function mayGoOn(lines: string[], closing: number, fence: Fence): boolean {
  const next = findLine(lines, closing + 1, (line) => readFence(line) !== undefined);
  if (next < 0 || !closesFence(fence, lines[next] ?? "")) return false;
  const leadsIn =
    lines
      .slice(0, closing)
      .findLast((line) => !isBlank(line))
      ?.trimEnd()
      .endsWith(":") === true;
  return (
    leadsIn ||
    isBlank(lines[closing - 1] ?? "") ||
    !(isBlank(lines[closing + 1] ?? "") || isBlank(lines[next - 1] ?? ""))
  );
}

/** Brings what an indented fence holds to the margin. */
export function outdentFence(lines: string[], at: number, fence: Fence): void {
  if (fence.indent === "") return;
  const isClosing = (line: string): boolean => closesFence(fence, line.replace(fence.indent, ""));
  const closing = findLine(lines, at + 1, isClosing);
  const inner = outdent(lines.slice(at + 1, closing < 0 ? undefined : closing), fence.indent);
  for (const [index, line] of inner.entries()) lines[at + 1 + index] = line;
  if (closing >= 0) lines[closing] = fence.marker;
}
