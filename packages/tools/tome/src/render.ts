import { extname } from "node:path";
import { withScriptorErrors } from "@scriptor/errors";
import type { Document } from "./document.js";
import { toHtml } from "./formats/html.js";
import { toMarkdown } from "./formats/markdown.js";
import { convert, findConverters } from "./formats/pandoc.js";
import { narrate } from "./outline/narrative.js";
import { type Story, TomeError } from "./story.js";

export type Format = "markdown" | "html" | "docx" | "pdf";

const FORMATS: Record<string, Format> = {
  ".md": "markdown",
  ".markdown": "markdown",
  ".html": "html",
  ".htm": "html",
  ".docx": "docx",
  ".pdf": "pdf",
};

/** The format that a file's name asks for. Throws if there is none, or if a tool that it needs is missing. */
export function formatFor(path: string): Format {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format)
    throw new TomeError(`cannot tell the format of "${path}"`, { hint: "End it in .md, .html, .docx or .pdf" });
  if (format === "docx" || format === "pdf") findConverters(format);
  return format;
}

export function renderStory(story: Story, format: Format = "markdown", signal?: AbortSignal): Promise<Buffer> {
  return withScriptorErrors(() => render(narrate(story), format, signal));
}

export async function render(document: Document, format: Format, signal?: AbortSignal): Promise<Buffer> {
  if (format === "markdown") return Buffer.from(await toMarkdown(document, signal));
  return format === "html" ? Buffer.from(await toHtml(document, "screen", signal)) : convert(document, format, signal);
}
