import type { Definition } from "@scriptor/syntax";
import { squeeze } from "../place/view.js";
import { isComment } from "./lines.js";
import type { Target } from "./placing.js";

/** How much of its file a block has. A whole file repeats what it does not change; definitions on their own do not. */
export interface Coverage {
  /** The file's outermost definitions that it has unchanged, and those that it has not at all. */
  repeated: Definition[];
  lacked: Definition[];
  /** `unused` are the lines of those imports whose names it does not mention. `isShort`: it has none, but needs some. */
  imports: { repeated: Definition[]; unused: string[]; isRewritten: boolean; isShort: boolean };
  hasFileHeader: boolean;
}

export function compareDefinitions({ views, outliner }: Target, block: string[]): Coverage {
  const all = outliner?.outline(views.lines)?.definitions ?? [];
  const [imports, top] = [all.filter(({ kind }) => kind === "import"), all.filter(({ kind }) => kind !== "import")];
  const linesOf = ({ start, end }: Definition): string[] => views.lines.slice(start, end);
  const text = squeeze(block.join("\n"));
  const isRepeated = (definition: Definition): boolean => text.includes(squeeze(linesOf(definition).join("\n")));
  const own = outliner?.outline(block)?.definitions ?? [];
  const wordsIn = (name: string): string[] => name.match(/[\w$]+/g) ?? [];
  const names = new Set(outliner?.flatten(own).flatMap(({ name }) => wordsIn(name)));
  const mentioned = new Set(block.filter((line) => !isComment(line)).flatMap(wordsIn));
  const isUnused = ({ name }: Definition): boolean =>
    wordsIn(name.replace(/^from \S+|\bfrom .*|=.*/, "")).every(
      (word) => /^(import|var|const|let|as|type)$/.test(word) || !mentioned.has(word) || names.has(word),
    );
  const repeated = top.filter(isRepeated);
  return {
    repeated,
    lacked: top.filter(({ name }) => !names.has(wordsIn(name).at(-1) ?? "")),
    imports: {
      repeated: imports.filter(isRepeated),
      unused: imports.filter(isUnused).flatMap(linesOf),
      isShort: imports.some((each) => !isUnused(each)) && !own.some(({ kind }) => kind === "import"),
      isRewritten: imports.length > 0 && own.filter(({ kind }) => kind === "import").length >= imports.length,
    },
    hasFileHeader:
      isComment(block[0]) && block[0] === views.lines[0] && block[1] === views.lines[1] && top[0]?.start !== 1,
  };
}

export function isUsedIn(block: string[], { name, kind }: Definition): boolean {
  if (!/^\w+$/.test(name) || name === "_") return false;
  const use = new RegExp(`(?<![\\w.$"'])${name}${kind === "function" ? "\\(" : "\\b(?!\\s*[:=][^=])"}`);
  const isDeclared = new RegExp(`\\b(const|let|var|import|as|function)\\b[^=(]*\\b${name}\\b`);
  const code = block.filter((line) => !isComment(line));
  return code.some((line) => use.test(line)) && !code.some((line) => isDeclared.test(line));
}
