import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { git, LINK_MODE, parentsOf } from "@scriptor/journal";
import type { PlannedChange } from "@scriptor/perfector";
import { foldersUp } from "@scriptor/subprocess";
import type { Outcome } from "../outcome.js";
import type { Project } from "../types.js";

/** Gives new files the CRLF line ends that `.gitattributes` asks for, as a checkout would. An undoing keeps its bytes. */
export async function convertLineEnds({ root }: Project, outcomes: Outcome[]): Promise<Outcome[]> {
  const created = outcomes.filter(({ job }) => !job.terms.undoes).flatMap(({ changes }) => changes.filter(isNewText));
  const wanted = await findCrlf(
    root,
    created.map(({ path }) => path),
  );
  const converted = new Set(created.filter(({ path }) => wanted.has(path)));
  return outcomes.map((outcome) => ({
    ...outcome,
    changes: outcome.changes.map((change) => (converted.has(change) ? toCrlf(change) : change)),
  }));
}

const isNewText = ({ before, after, from }: PlannedChange): boolean =>
  !before && from === undefined && !!after && after.mode !== LINK_MODE && !after.content.includes(0);

function toCrlf(change: PlannedChange): PlannedChange {
  if (!change.after) return change;
  const text = Buffer.from(change.after.content).toString("latin1");
  return { ...change, after: { ...change.after, content: Buffer.from(text.replace(/\r?\n/g, "\r\n"), "latin1") } };
}

async function findCrlf(root: string, paths: string[]): Promise<Set<string>> {
  if (paths.length === 0 || !mentionsCrlf(root, paths)) return new Set();
  const input = paths.map((path) => `${path}\0`).join("");
  const { stdout } = await git(root, ["check-attr", "-z", "--stdin", "text", "eol"], { input });
  const rows = stdout.toString().matchAll(/([^\0]*)\0text\0([^\0]*)\0\1\0eol\0([^\0]*)\0/g);
  return new Set([...rows].flatMap(([, path = "", text, eol]) => (eol === "crlf" && text !== "unset" ? [path] : [])));
}

/** Spares most projects a call of git. */
function mentionsCrlf(root: string, paths: string[]): boolean {
  const inside = [...new Set(paths.flatMap(parentsOf))].map((folder) => join(root, folder, ".gitattributes"));
  const above = foldersUp(root).flatMap((folder) => [
    join(folder, ".gitattributes"),
    join(folder, ".git/info/attributes"),
  ]);
  const unreadable = ["ENOENT", "ENOTDIR", "EISDIR", "EACCES", "ELOOP", "ENAMETOOLONG"] as const;
  return [...inside, ...above].some((file) => ignoring(unreadable, () => readFileSync(file))?.includes("crlf"));
}
