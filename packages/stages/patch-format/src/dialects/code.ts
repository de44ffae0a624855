import { fromByteString } from "../bytes.js";
import type { Fence } from "../fence.js";
import { isBlank } from "../markers.js";
import { fitsLanguage } from "../prose/file-types.js";
import { findTie, type Tie } from "../prose/tie.js";
import { addFile, countIllustrations, earlierPaths, type Reader } from "../reader.js";
import type { Block } from "../split/block.js";
import { hasMarks } from "../split/code.js";
import type { Code, HunkLine } from "../types.js";
import { compare, mark } from "./compare.js";

const TO_THIS =
  /^(and |then |which |it |this )?((replace|change|update|swap) (it|this|that|them|these)? ?)?(to|with|into|by|for|becomes?|should (be|become|read))( (this|these|the following)( \w+)?| read| be)?(,.*)?$|^replace$|\bin its place$/;
/** The same in a sign, and in some other languages. */
const TO_THIS_ABROAD = /^(→|⇒|⬇️?|[-=]>|par|por|con|durch|zu|на|(修?改|替换)(为|成)|を.*に変更.*)$/u;
const AFTER = /^(after|new|updated|modified|fixed|correct(ed)?|right|good|proposed|use|write)( \w+)?( \(.*\))?$/;
const BEFORE = /\b(before|old|original|current|existing|buggy|wrong|incorrect|bad|instead of)( \w+)?( \(.*\))?$/;
const COMMENT = /^\s*(?:\/\/|#|--|\/\*|<!--)(.*)$/;

const plain = (line = ""): string =>
  fromByteString(line)
    .toLowerCase()
    .replace(/[*_:：#`.❌✅]|\/$|-->/gu, "")
    .trim();
const tieOf = ({ prose, fence, lines }: Block): Tie => findTie(prose, fence as Fence, lines);

/** A code block. Whether one that is tied to a file changes it, or only quotes it, shows in the tree. */
export function readCode(reader: Reader, block: Block): void {
  const tie = tieOf(block);
  const { lines } = block;
  // One block may hold both halves of a pair, each under a comment.
  const remarks = lines.map((line) => plain(COMMENT.exec(line)?.[1]));
  const first = tie.nameLine === undefined ? 0 : tie.nameLine + 1;
  const middle = /^(before|old|original|change( this| from)?|replace( this)?|from|instead of)( \w+)?$/.test(
    remarks[first] ?? "",
  )
    ? remarks.findIndex((remark) => AFTER.test(remark) || TO_THIS.test(remark))
    : -1;
  if (middle > first) addPair(reader, block, tie, [lines.slice(first + 1, middle), lines.slice(middle + 1)]);
  else addCode(reader, block, tie, mark("+", lines), {});
}

/** Whether two blocks are "change this … to this". */
export function isPair(first: Block, second: Block): boolean {
  if (first.kind !== "code" || second.kind !== "code" || second.prose.length !== 1) return false;
  const words = plain(second.prose[0]);
  return (
    TO_THIS.test(words) || TO_THIS_ABROAD.test(words) || (AFTER.test(words) && BEFORE.test(plain(first.prose.at(-1))))
  );
}

export function readPair(reader: Reader, first: Block, second: Block): void {
  const [tie, other] = [tieOf(first), tieOf(second)];
  const code = ({ lines }: Block, { nameLine }: Tie): string[] => lines.filter((_, at) => at !== nameLine);
  addPair(reader, first, tie, [code(first, tie), code(second, other)]);
}

function addPair(reader: Reader, block: Block, { nameLine: _, ...tie }: Tie, halves: [string[], string[]]): void {
  const trim = (lines: string[]): string[] => lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1);
  const intent = tie.intent === "example" ? "example" : "change";
  const role = tie.paths.length === 1 ? "edit" : intent === "example" ? "illustration" : "unknown";
  addCode(reader, { ...block, role }, { ...tie, intent }, compare(trim(halves[0]), trim(halves[1])), { isPair: true });
}

function addCode(reader: Reader, block: Block, tie: Tie, lines: HunkLine[], more: Pick<Code, "isPair">): void {
  const { paths, by, ...said } = tie;
  const [earlier = ""] = earlierPaths(reader);
  const isMarked = hasMarks(block.lines, paths[0] ?? `.${block.fence?.language}`);
  // An edit that names no file goes on with that of the edit before.
  const goesOn =
    block.role === "unknown" && !isMarked && paths.length === 0 && fitsLanguage(earlier, block.fence?.language ?? "");
  const path = block.role === "edit" ? paths[0] : goesOn ? earlier : undefined;
  const line = block.start + 1;
  if (path) {
    const code: Code = { ...said, ...more, tie: goesOn ? "earlier" : by, line };
    addFile(reader, "code", { action: "modify", path, hunks: [{ lines, counted: false }], code });
    return;
  }
  const texts = lines.map(({ text }) => (isMarked ? text.replace(/^[-+]/, "") : text));
  reader.patch.asides ??= [];
  reader.patch.asides.push({
    line,
    lines: texts,
    ...(isMarked && { isMarked }),
    intent: block.role === "unknown" ? "change" : tie.intent === "change" ? "example" : tie.intent,
  });
  countIllustrations(reader);
}
