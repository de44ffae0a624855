import { safe, safeLines } from "@scriptor/terminal";
import { addressesIn, type Block, contentsOf, type Document, diffText, type Inline } from "../document.js";
import { mapInTurns } from "../pace.js";

type Address = ReturnType<typeof addressesIn>;

/** GitHub's Markdown, escaped so that pandoc's dialect too finds no HTML, TeX, link or image in anyone's text. */
export async function toMarkdown(document: Document, signal?: AbortSignal): Promise<string> {
  const address = addressesIn(document);
  const write = (block: Block): string => writeBlock(block, address);
  const contents = document.hasOverview ? undefined : contentsOf(document);
  const parts = [
    `# ${escapeText(document.title)}`,
    ...document.lead.map(write),
    ...(contents ? ["**Contents**", write(contents)] : []),
    ...(await mapInTurns(document.body, write, signal)),
  ];
  return `${parts.join("\n\n")}\n`;
}

function writeBlock(block: Block, address: Address): string {
  const line = (content: Inline[]): string => escapeStart(writeInlines(content, address));
  const row = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  switch (block.kind) {
    case "heading":
      return `${"#".repeat(block.level)} ${escapeText(block.text)}`;
    case "paragraph":
      return line(block.content);
    case "quote": {
      const lines = block.lines.map(line);
      return lines.map((text, i) => (text ? `> ${text}${lines[i + 1] ? "  " : ""}` : ">")).join("\n");
    }
    case "list":
      return block.items.map((item) => `- ${line(item)}`).join("\n");
    case "table": {
      // Dialects disagree on a bar inside code inside a table.
      const plain = (part: Inline): Inline =>
        typeof part === "object" && "code" in part && part.code.includes("|") ? part.code : part;
      const body = block.rows.map((cells) => cells.map((cell) => writeInlines(cell.map(plain), address)));
      return [block.head, block.head.map(() => "---"), ...body].map(row).join("\n");
    }
    case "code":
      return fence(block.text, "text");
    case "diff":
      return fence(diffText(block.file), "diff");
  }
}

function writeInlines(content: Inline[], address: Address): string {
  const parts = content.map((part) => {
    if (typeof part === "string") return escapeText(part);
    if ("strong" in part) return `**${escapeText(part.strong)}**`;
    if ("link" in part) return `[${escapeText(part.text)}](${address(part.link)})`;
    const code = safe(part.code);
    const [ticks, pad] = [ticksFor(code, 1), /^[` ]|[` ]$/.test(code) ? " " : ""];
    return code === "" ? "" : ticks + pad + code + pad + ticks;
  });
  return parts.join("");
}

function fence(text: string, language: string): string {
  const ticks = ticksFor(text, 3);
  return [ticks + language, ...safeLines(text), ticks].join("\n");
}

function ticksFor(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), least));
}

const ENTITIES: Record<string, string> = { "<": "&lt;", "&": "&amp;", "|": "&#124;" };
/** Signs that could be markup where they stand. Others are left alone, so that the source stays readable. */
const MARKUP =
  /[\\`*[\]{}<|~^$#@]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<![\w:]):(?=[\w+-]+:)|(?<=www)\./gi;

function escapeText(text: string): string {
  return safe(text).replace(MARKUP, (sign) => ENTITIES[sign] ?? `\\${sign}`);
}

/** What would start a list, a quotation, a rule or a code block. */
function escapeStart(line: string): string {
  return line
    .replace(/^\s+/, (space) => "\u00a0".repeat(space.replaceAll("\t", "    ").length))
    .replace(/^[-+=>:]/, "\\$&")
    .replace(/^(\(?(?:\d+|[a-z]|[ivx]+))([.)](?:\s|$))/i, "$1\\$2");
}
