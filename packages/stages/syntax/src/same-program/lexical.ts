import { plainNumber, plainString } from "./literals.js";
import type { Reading } from "./tree.js";

const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source;
const C_TOKEN = new RegExp(String.raw`//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|${QUOTED}|\d[\w.']*|\w+|\n|\S`, "gs");
const CSS_TOKEN = new RegExp(String.raw`/\*.*?\*/|${QUOTED}|\d*\.?\d+|[^\s;]`, "gs");

/** No grammar can read C's macros, and none is needed: only the tokens count, and where each directive ends. */
export function readC(text: string): Reading {
  const comments: string[] = [];
  const lines: string[][] = [[]];
  const joined = text.replaceAll("\\\n", "");
  for (const { 0: token, index } of joined.matchAll(C_TOKEN)) {
    const line = lines.at(-1) as string[];
    if (/^\/[/*]/.test(token)) comments.push(token);
    else if (token === "\n") lines.push([]);
    // A space before this bracket would make it a part of the macro's body.
    else if (line.length === 2 && line.join("") === "#define" && joined[index + token.length] === "(")
      line.push(`${token}(`);
    else line.push(token);
  }
  const program = lines
    .map((tokens) => tokens.map((token) => `${token} `).join(""))
    .map((line) => (line.startsWith("#") ? `\n${line}\n` : line))
    .join("")
    .replace(/(\n# (include|import) .*\n)+/g, (run) => sortedSet(run.split("\n")))
    .replace(/(\busing [\w: ]+; )+/g, (run) => sortedSet(run.split("; ")))
    // A long string is split in two, and a list may gain a comma.
    .replace(/" ((L|u8|u|U) )?"|, (?=\})/g, "");
  return { program, comments };
}

const sortedSet = (items: string[]): string => [...new Set(items)].sort().join("\n");

export function readCss(text: string): Reading {
  const tokens = text.match(CSS_TOKEN) ?? [];
  const isComment = (token: string): boolean => token.startsWith("/*");
  const plain = (token: string): string => {
    // The value in an attribute selector may gain quotes, so their marks are left out.
    if (/^["']./s.test(token)) return plainString(token.slice(1, -1)).toLowerCase();
    return /\d/.test(token) ? plainNumber(token).replace(/\.$/, "") : token.toLowerCase();
  };
  return {
    program: tokens
      .filter((token) => !isComment(token))
      .map(plain)
      .join(""),
    comments: tokens.filter(isComment),
  };
}
