import { isUtf8 } from "node:buffer";
import { isSameProgram } from "@scriptor/syntax";
import { formatIfInStyle } from "./choose/style.js";
import { narrow } from "./lines/narrow.js";
import { isSame } from "./lines/text.js";
import { findVersionClash } from "./run/locate.js";
import type { Call, Output } from "./run/tool.js";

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
  if (typeof formatted === "string" || isSame(formatted, authored)) return formatted;
  const keepsProgram = (content: Uint8Array): Promise<boolean | undefined> =>
    isSameProgram(site.path, decode(authored), decode(content));
  const whole = async (): Promise<Output> =>
    // Without a scope, a caller's rule may do as it likes.
    session.scope && (await keepsProgram(formatted)) === false ? MORE_THAN_LAYOUT : formatted;
  if (!before) return whole();

  const narrowed = narrow(before, authored, formatted);
  const gives = async (content: Uint8Array, expected: Uint8Array): Promise<boolean> => {
    const output = await format(content);
    return typeof output !== "string" && isSame(output, expected);
  };
  // In a file that was clean, all that the formatter changes is the patch's doing, however far away.
  if (isSame(narrowed.content, formatted) || (await gives(before, before))) return whole();
  if (isSame(narrowed.content, authored)) return authored;
  const verdict = await keepsProgram(narrowed.content);
  if (verdict) return narrowed.content;
  if (verdict === false && (await whole()) === MORE_THAN_LAYOUT) return MORE_THAN_LAYOUT;
  // Where there is no parser the formatter is one: two layouts of one program come out of it alike.
  return narrowed.widen(async (content) => (await keepsProgram(content)) ?? gives(content, formatted));
}

function decode(content: Uint8Array): string {
  return isUtf8(content) ? new TextDecoder().decode(content) : Buffer.from(content).toString("latin1");
}

/** The tool as a function that is not run twice on the same contents. */
function formatting(call: Call): (content: Uint8Array) => Promise<Output> {
  const outputs = new Map<Uint8Array, Promise<Output>>();
  return (content) => {
    const output = outputs.get(content) ?? call.tool.format(content, call);
    outputs.set(content, output);
    return output;
  };
}
