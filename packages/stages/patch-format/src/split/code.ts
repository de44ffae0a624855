import { closesFence, type Fence, findClosing, outdent, readFence } from "../fence.js";
import { COMMIT, findLine, isBlank, startsEdit, withoutCr } from "../markers.js";
import { isDocument, isShell } from "../prose/file-types.js";
import { readLabel } from "../prose/names.js";
import { findTie, type Tie } from "../prose/tie.js";
import type { Found, Role } from "./block.js";
import { holdsDiff } from "./diff.js";
import { findMarked } from "./marked.js";
import { isSignOfEdit, looksLikeCall } from "./unknown.js";

/** How many lines may stand in a fence before its first edit: a name, a comment, a command. */
const PREAMBLE = 3;
const WRAPS_EDITS = /^(|text|txt|plaintext|xml|sh|bash|shell|console|md|markdown)$/;
const GAP = /^\s*(\/\/|#|--|;|\{?\/\*|<!--)\s*(\.\.\.|\xe2\x80\xa6|.*\b(existing|unchanged|rest of)\b)/;
const COMMAND =
  /^(np[mx]|pnpm|yarn|node|pip3?|python3?|pytest|uv|cargo|go|make|mvn|gradle|dotnet|git|cd|docker)( [\w./-]|$)/;
const TRACEBACK = /^(Traceback \(most|(Uncaught )?[\w.]*(Error|Exception): |error(\[\w+\])?: |panic: )/;
const EDITING_COMMAND =
  /(^|[$&;|] *)(sed .*(-\w*i\b|--in-place)|perl .*-\w*i|(git )?(mv|rm) (-f )?[\w./-]+\.\w+|(cat|echo|printf)\b[^|]*>>? *["']?(?!\/)[\w./-]*[\w/][./][a-z]|cat *>>? *[\w.]|tee (-a )?[\w.])/;

/** The code block that a fence opens. Undefined when the fence holds edits, or never closes. */
export function findCode(lines: string[], at: number, fence: Fence, prose: string[]): Found | undefined {
  const closing = findClosing(lines, at, fence);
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
  return TRACEBACK.test(code[0] ?? "") || (lines.length > 0 && lines.every((line) => COMMAND.test(line)));
}

const isScript = (path: string): boolean => /\.\w*sh$|(^|\/)[^.]+$/.test(path);

/** Whether lines are marked as in a diff, though the fence is not. */
export function hasMarks(code: string[], path: string): boolean {
  const isSwap = code.some((line, at) => /^-(?!-)/.test(line) && /^\+(?![-+=])/.test(code[at + 1] ?? ""));
  return isSwap || (!isDocument(path) && code.some((line) => /^\+(?![-+=])|^- {2,}\S/.test(line)));
}

function holdsCalls(code: string[], { paths, by }: Tie): boolean {
  const first = code.findIndex((line) => !isBlank(line));
  const isDataFile = by === "name" && /\.json\w?$/.test(paths[0] ?? "");
  return !isDataFile && findMarked(code, first)?.kind === "json";
}

function editsByShell(code: string[], { language }: Fence, { paths, intent }: Tie): boolean {
  return (
    (isShell(language) || (language === "" && paths.length === 0)) &&
    !paths.some(isScript) &&
    intent !== "example" &&
    code.some((line) => EDITING_COMMAND.test(line))
  );
}

/** Whether a document's own bare fence may have been taken for its end. */
function mayGoOn(lines: string[], closing: number, fence: Fence): boolean {
  const next = findLine(lines, closing + 1, (line) => readFence(line) !== undefined);
  return (
    next >= 0 &&
    closesFence(fence, lines[next] ?? "") &&
    !isBlank(lines[closing + 1] ?? "") &&
    !isBlank(lines[next - 1] ?? "")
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
