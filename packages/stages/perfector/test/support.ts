import { readPatch } from "@scriptor/patch-format";
import { expect } from "vitest";
import { planPatch } from "../src/index.js";

export const file = (content, mode = 0o100644) => ({ content: Buffer.from(content), mode });

/** Plans a patch on these files. Gives the plan, with `text` as the first changed file's new contents. */
export async function plan(files, patch, options = {}) {
  const isFolder = (path) => Object.keys(files).some((name) => name.startsWith(`${path}/`));
  const read = (path) => (Object.hasOwn(files, path) ? file(files[path]) : isFolder(path) ? "folder" : null);
  const result = await planPatch(readPatch(patch), read, options);
  const bytes = result.changes?.[0]?.after && Buffer.from(result.changes[0].after.content);
  return { ...result, bytes, text: bytes?.toString(), method: result.files?.[0].method };
}

/** A diff of the file "f", with a header that says nothing unless one is given. */
export const diff = (body, header = "@@") => `--- a/f\n+++ b/f\n${header}\n${body}`;

/** What a patch makes of these files: the new text of each that it changes, or why it is refused. */
export async function outcome(files, patch) {
  const result = await plan(files, patch, { listFiles: async () => Object.keys(files) });
  if (!result.ok) return `refused: ${result.message}`;
  return Object.fromEntries(
    result.changes.map(({ path, after }) => [path, after && Buffer.from(after.content).toString()]),
  );
}

export const REFUSED = expect.stringMatching(/^refused/);
export const fenced = (info, text) => `\`\`\`${info}\n${text}\`\`\`\n`;
export const block = (search, replace) => `<<<<<<< SEARCH\n${search}=======\n${replace}>>>>>>> REPLACE\n`;
