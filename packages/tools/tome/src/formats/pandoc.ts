import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ScriptorError } from "@scriptor/errors";
import { describeFailure, findTool, run } from "@scriptor/subprocess";
import type { Document } from "../document.js";
import { toHtml } from "./html.js";
import { PANDOC_THEME } from "./styles.js";

/** Pandoc's PDF engines, best first. Those for HTML print our own page; the others get pandoc's layout. */
const HTML_ENGINES = ["weasyprint", "prince", "pagedjs-cli", "wkhtmltopdf"];
const ENGINES = [...HTML_ENGINES, "xelatex", "lualatex", "tectonic", "typst", "pdflatex", "context", "pdfroff"];

const FALLBACK = "or write .html or .md, which need nothing";

/** The PDF engines that are installed. Throws if the format cannot be made on this machine. */
export function findConverters(format: "docx" | "pdf"): string[] {
  if (!findTool("pandoc"))
    throw new ScriptorError(
      "tool-missing",
      `${format === "pdf" ? "PDF" : "Word"} needs pandoc, which is not installed`,
      { hint: `Install it, ${FALLBACK}.` },
    );
  const engines = ENGINES.filter((engine) => findTool(engine));
  if (format === "pdf" && engines.length === 0)
    throw new ScriptorError("tool-missing", "pandoc needs a PDF engine, and none is installed", {
      hint: `Install weasyprint or xelatex, ${FALLBACK}.`,
    });
  return engines;
}

/** Pandoc reads only HTML that we wrote, in which all text is escaped, so it has nothing to fetch, include or run. */
export async function convert(document: Document, format: "docx" | "pdf", signal?: AbortSignal): Promise<Buffer> {
  const engines = findConverters(format);
  const cwd = mkdtempSync(join(tmpdir(), "scriptor-tome-"));
  const file = (name: string, content: string): string => {
    writeFileSync(join(cwd, name), content);
    return name;
  };
  const argumentsFor = async (engine: string | undefined): Promise<string[]> =>
    engine !== undefined && HTML_ENGINES.includes(engine)
      ? [
          ...[
            "--to=html5",
            "--metadata=title:tome",
            "--template",
            file("page.tpl", "$for(include-before)$$include-before$$endfor$"),
          ],
          ...[
            "--include-before-body",
            file("page.html", await toHtml(document, "paper", signal)),
            file("empty.html", ""),
          ],
        ]
      : [
          ...["--highlight-style", file("diff.theme", PANDOC_THEME), "--variable=geometry:margin=2cm"],
          file("tome.html", await toHtml(document, "pandoc", signal)),
        ];
  try {
    const faults: string[] = [];
    for (const engine of format === "pdf" ? engines : [undefined]) {
      const chosen = engine ? [`--pdf-engine=${engine}`] : [];
      const command = ["pandoc", "--from=html", `--output=tome.${format}`, ...chosen, ...(await argumentsFor(engine))];
      const result = await run(command, { cwd, signal, timeout: 600 });
      if (result.ok) return readFileSync(join(cwd, `tome.${format}`));
      faults.push(`pandoc ${engine ? `with ${engine} ` : ""}${describeFailure(result)}`);
    }
    throw new ScriptorError("tool-failed", faults.join("; "), { hint: `Mend that tool, ${FALLBACK}.` });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
