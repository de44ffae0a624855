import { type Document, type Edit, editDocument, encodeDocument } from "./document.js";
import { detectCodec, UTF8 } from "./encoding.js";
import { byPosition, overlap, type Revision } from "./revision.js";
import { type Conflict, type Method, type Place, type PlanOptions, type Refusal, refusal } from "./types.js";

export interface Revised {
  ok: true;
  content: Uint8Array;
  method: Method;
  warning?: string;
  bothAdded?: Place[];
  unlessTested?: Refusal;
  /** Nothing shows what the file held when the patch was made. */
  isBlind?: boolean;
}

const SHOWN_CONFLICTS = 10;
const CONTEXT = 3;

/** Turns a revision into contents, once `resolve` has settled its clashes; else into a refusal that shows them. */
export async function settle(
  path: string,
  document: Document,
  revision: Revision,
  { resolve }: PlanOptions,
): Promise<Revised | Refusal> {
  const { clashes } = revision;
  const codec = (clashes.length > 0 && (await detectCodec(document.lines))) || UTF8;
  const show = (start: number, end: number): string[] =>
    document.lines.slice(Math.max(0, start), end).map(codec.decode);
  const conflicts: Conflict[] = [];
  const edits: Edit[] = [...revision.edits];
  for (const clash of resolve ? clashes : clashes.slice(0, SHOWN_CONFLICTS)) {
    const { start, end } = clash.locate();
    const conflict: Conflict = {
      path,
      hunk: clash.hunk,
      line: start + 1,
      expected: clash.expected.map(codec.decode),
      found: show(start, end),
      proposed: clash.proposed.map(codec.decode),
      above: show(start - CONTEXT, start),
      below: show(end, end + CONTEXT),
    };
    const answer = conflicts.length === 0 ? await resolve?.(conflict) : undefined;
    if (answer === "file") continue;
    const lines = Array.isArray(answer)
      ? answer.map(codec.encode)
      : [...(answer === "both" ? document.lines.slice(start, end) : []), ...clash.proposed];
    const fits = !edits.some((edit) => overlap(edit, { start, end }));
    if (answer && fits && lines.every((line) => line !== undefined)) edits.push({ start, end, lines });
    else conflicts.push(conflict);
  }
  const first = clashes.find(({ hunk }) => hunk === conflicts[0]?.hunk);
  if (first) return refusal(first.reason, `hunk ${first.hunk} of ${path} ${first.why}`, conflicts);
  const isPartial = revision.present > 0 && edits.length > 0;
  return {
    ok: true,
    content: encodeDocument(editDocument(document, edits.sort(byPosition), revision.trim)),
    method: clashes.length > 0 ? "resolved" : revision.method,
    ...(isPartial && { warning: `part of the change to ${path} was already there` }),
  };
}
