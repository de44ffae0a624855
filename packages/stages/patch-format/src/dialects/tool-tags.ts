import { fromByteString } from "../bytes.js";
import { findLine, TOOL_TAG, withoutCr } from "../markers.js";
import { blockOf, type Found, type MarkedDialect, past } from "../split/block.js";
import { type Call, readCalls } from "./calls.js";

const PARAMETER = /<((?:\w+:)?parameter)(?: name="|=)(\w+)"?>([\s\S]*?)<\/\1>/g;

/** A tool's call in tags, such as `<write_to_file>`. */
export const toolTags: MarkedDialect = {
  openings: [TOOL_TAG],
  find: findToolTag,
  read: (reader, block) => readCalls(reader, block, readToolTag(block.lines)),
};

function findToolTag(lines: string[], at: number): Found | undefined {
  const name = TOOL_TAG.exec(lines[at] ?? "")?.[1];
  if (!name) return undefined;
  const last = findLine(lines, at, (line) => line.trimEnd().endsWith(`</${name}>`));
  return blockOf("tool-call", "edit", lines, at, past(lines, last));
}

/** The calls in a tag. Undefined when it never closes, or is of an unknown form. */
function readToolTag(lines: string[]): Call[] | undefined {
  const text = fromByteString(lines.map(withoutCr).join("\n")).trim();
  const [opening = "", tag = ""] = TOOL_TAG.exec(text) ?? [];
  if (!text.endsWith(`</${tag}>`)) return undefined;
  const body = text.slice(opening.length, -`</${tag}>`.length);
  const attribute = /(?:(?:path|name)=["']|function=)([^"'>]+)/.exec(opening)?.[1];
  if (/invoke$|^function$/.test(tag)) return [{ name: attribute ?? "", input: readParameters(body) }];
  // A tag within the tag shows that a closing one was lost.
  if (body.split("\n").some((line) => line.trim() === opening.trim())) return undefined;
  const [, content = "", count] = /<content>([\s\S]*)<\/content>\s*<line_count>(\d+)/.exec(body) ?? [];
  // Models count badly, but not by half: then the file was cut short.
  if (Number(count) > content.split("\n").length * 2) return undefined;
  const files = /^\s*(<args>\s*)?<file>/.test(body) ? body.split(/<\/file>\s*(?=<file>)/) : [body];
  return files.map((file) => readChildren(tag, file, attribute));
}

function readParameters(body: string): Call["input"] {
  const trim = (value: string): string =>
    value.startsWith("\n") && body.includes("parameter=") ? value.slice(1).replace(/\n$/, "") : value;
  return Object.fromEntries([...body.matchAll(PARAMETER)].map(([, , key, value = ""]) => [key, trim(value)]));
}

function readChildren(name: string, body: string, attribute: string | undefined): Call {
  const path = attribute ?? /<(?:file_?)?path>([^<]*)<\//.exec(body)?.[1];
  const child = /<(diff|content)>/.exec(body)?.[1];
  if (attribute && !/^\s*<(diff|content)>/.test(body)) return { name, input: { path, content: asFile(body) } };
  const [start, end] = [body.indexOf(`<${child}>`) + `<${child}>`.length, body.lastIndexOf(`</${child}>`)];
  const inner = child && end >= start ? body.slice(start, end) : undefined;
  return {
    name,
    input: child === "diff" ? { path, diff: inner && asBlocks(inner) } : { path, content: inner && asFile(inner) },
  };
}

/** A file's text starts on the line after its tag, and some models put a fence around it too. */
function asFile(inner: string): string {
  const text = inner.replace(/^[ \t]*\n/, "").replace(/(^|\n)[ \t]*$/, "");
  const unfenced = /^```[\w+#-]*\n((?:(?!```)[^\n]*\n)*)```$/.exec(text)?.[1];
  return unfenced ?? (text === "" ? "" : `${text}\n`);
}

/** Takes off the tags around each block of a `<diff>`, and moves a `<start_line>` into its block. */
function asBlocks(inner: string): string {
  return inner
    .replace(/(^|<diff>)\s*<content>/g, "\n")
    .replace(/(?<=REPLACE>?)\s*<\/content>/g, "\n")
    .replace(
      /(SEARCH\n)((?:(?!SEARCH\n|:start_line)[\s\S])*?REPLACE\s*)<start_line>(\d+)<\/start_line>/g,
      "$1:start_line:$3\n-------\n$2",
    )
    .replace(/(?<=REPLACE>?\s*)(<start_line>\d+<\/start_line>\s*)?<\/diff>(\s*<diff>)?/g, "\n");
}
