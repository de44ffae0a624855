import { isUtf8 } from "node:buffer";
import { isSameProgram } from "@scriptor/syntax";
import { formatIfInStyle } from "./choose/style.js";
import { narrow } from "./lines/narrow.js";
import { isSame } from "./lines/text.js";
import { findVersionClash } from "./run/locate.js";
import type { Call, Format, Output } from "./run/tool.js";

const MORE_THAN_LAYOUT = "changed more than the layout";

/** Gives a file's contents after one tool, and what there is to say of that, in words that follow the tool's name. */
export async function runStep(authored: Uint8Array, call: Call): Promise<{ content: Uint8Array; warning?: string }> {
  const { site, choice } = call;
  const refuse = (why: string): { content: Uint8Array; warning: string } => ({
    content: authored,
    warning: `${why}, so it did not format ${site.path}`,
  });
  const output = await formatInScope(authored, call);
  if (typeof output === "string") return refuse(output);
  const clash = isSame(output, authored) ? undefined : await findVersionClash(call);
  if (clash && choice.needsVersion) return refuse(clash);
  return { content: output, warning: clash && `${clash}, but it formatted ${site.path}` };
}

async function formatInScope(authored: Uint8Array, call: Call): Promise<Output> {
  const { tool, choice, site, before, session } = call;
  if (tool.job === "fixes") return tool.format(authored, call);
  const format = formatting(call);
  const formatted =
    choice.ground === "inferred" && session.scope === "changed"
      ? await formatIfInStyle(authored, before ?? new Uint8Array(), site, format)
      : await format(authored);
  // A caller that names no scope gets what the tool gave, unchecked.
  if (typeof formatted === "string" || isSame(formatted, authored) || !session.scope) return formatted;
  const result = { path: site.path, authored, formatted, format };
  return before ? takeChanged(result, before) : takeWhole(result);
}

/** What a formatter made of a whole file. */
interface Result {
  path: string;
  authored: Uint8Array;
  formatted: Uint8Array;
  format: Format;
}

async function takeWhole(result: Result): Promise<Output> {
  return (await keepsProgram(result, result.formatted)) === false ? MORE_THAN_LAYOUT : result.formatted;
}

async function takeChanged(result: Result, before: Uint8Array): Promise<Output> {
  const { authored, formatted, format } = result;
  const comesOutAs = async (content: Uint8Array, expected: Uint8Array): Promise<boolean> => {
    const output = await format(content);
    return typeof output !== "string" && isSame(output, expected);
  };
  const narrowed = narrow(before, authored, formatted);
  // In a file that was clean, all that the formatter changes is the patch's doing, however far away.
  if (isSame(narrowed.content, formatted) || (await comesOutAs(before, before))) return takeWhole(result);
  if (isSame(narrowed.content, authored) || (await keepsProgram(result, narrowed.content))) return narrowed.content;
  if ((await keepsProgram(result, formatted)) === false) return MORE_THAN_LAYOUT;
  // Where there is no parser the formatter is one: two layouts of one program come out of it alike.
  return narrowed.widen(async (content) => (await keepsProgram(result, content)) ?? comesOutAs(content, formatted));
}

function keepsProgram({ path, authored }: Result, content: Uint8Array): Promise<boolean | undefined> {
  return isSameProgram(path, decode(authored), decode(content));
}

function decode(content: Uint8Array): string {
  return isUtf8(content) ? new TextDecoder().decode(content) : Buffer.from(content).toString("latin1");
}

/** The tool as a function that is not run twice on the same contents. */
function formatting(call: Call): Format {
  const outputs = new Map<Uint8Array, Promise<Output>>();
  return (content) => {
    const output = outputs.get(content) ?? call.tool.format(content, call);
    outputs.set(content, output);
    return output;
  };
}
