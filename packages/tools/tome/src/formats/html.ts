import { safe, safeLines } from "@scriptor/terminal";
import { addressesIn, type Block, contentsOf, type Document, diffText, type Inline } from "../document.js";
import { mapInTurns } from "../pace.js";
import { escapeHtml, highlightDiff } from "./highlight.js";
import { STYLES } from "./styles.js";

type Address = ReturnType<typeof addressesIn>;

/** `pandoc` is bare HTML, from which pandoc makes its own title, highlighting and styles. */
type Medium = "screen" | "paper" | "pandoc";

const text = (words: string): string => escapeHtml(safe(words));

/** One page that needs no other file, runs no script and can fetch nothing. */
export async function toHtml(document: Document, medium: Medium, signal?: AbortSignal): Promise<string> {
  const address = addressesIn(document);
  const write = async (blocks: Block[]): Promise<string> =>
    (await mapInTurns(blocks, (block) => writeBlock(block, address, medium), signal)).join("\n");
  const title = text(document.title);
  const [lead, body] = [await write(document.lead), await write(document.body)];
  const list = document.hasOverview && medium !== "screen" ? undefined : contentsOf(document);
  const contents = list ? `<p><strong>Contents</strong></p>\n${await write([list])}` : "";
  if (medium === "pandoc")
    return `<html lang="en"><head><title>${title}</title></head><body>${lead}${contents}${body}</body></html>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLES[medium]}</style>
</head>
<body>
<header>
<h1>${title}</h1>
${lead}
</header>
${contents && `<nav id="toc" aria-label="Table of contents">\n${contents}\n</nav>`}
<main>
${body}
</main>
</body>
</html>
`;
}

function writeBlock(block: Block, address: Address, medium: Medium): string {
  const line = (content: Inline[]): string => content.map((part) => writeInline(part, address)).join("");
  const tone = "tone" in block && block.tone ? ` class="${block.tone}"` : "";
  // Pandoc's TeX writer escapes only code that has a language.
  const code = (source: string, language: string): string =>
    `<pre class="${language}"><code>${escapeHtml(safeLines(source).join("\n"))}</code></pre>`;
  switch (block.kind) {
    case "heading": {
      const tag = `h${medium === "pandoc" ? block.level - 1 : block.level}`;
      return `<${tag} id="${escapeHtml(address(block).slice(1))}">${text(block.text)}</${tag}>`;
    }
    case "paragraph":
      return `<p${tone}>${line(block.content)}</p>`;
    case "quote": {
      const lines = block.lines.map((each) =>
        line(each).replace(/^\s+/, (space) => "&nbsp;".repeat(space.replaceAll("\t", "    ").length)),
      );
      const paragraphs = lines.join("\n").split(/\n{2,}/);
      return `<blockquote${tone}>${paragraphs.map((each) => `<p>${each.replaceAll("\n", "<br>\n")}</p>`).join("\n")}</blockquote>`;
    }
    case "list":
      return `<ul>\n${block.items.map((item) => `<li>${line(item)}</li>\n`).join("")}</ul>`;
    case "table": {
      const row = (cells: string[], tag: string): string =>
        `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>\n`;
      const rows = block.rows.map((cells) => row(cells.map(line), "td"));
      return `<table>\n<thead>${row(block.head.map(text), "th")}</thead>\n<tbody>\n${rows.join("")}</tbody>\n</table>`;
    }
    case "code":
      return code(block.text, "default");
    case "diff":
      return medium === "pandoc" ? code(diffText(block.file), "diff") : highlightDiff(block.file);
  }
}

function writeInline(part: Inline, address: Address): string {
  if (typeof part === "string") return text(part);
  if ("code" in part) return `<code>${text(part.code)}</code>`;
  if ("strong" in part) return `<strong>${text(part.strong)}</strong>`;
  return `<a href="${escapeHtml(address(part.link))}">${text(part.text)}</a>`;
}
