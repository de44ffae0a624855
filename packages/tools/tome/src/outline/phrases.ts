import { basename } from "node:path";
import { count, localTime, safe } from "@scriptor/terminal";
import { shorten } from "../abridge.js";
import type { Block, Inline } from "../document.js";
import type { Change, FileDiff, Story } from "../story.js";

export const dayOf = (time: string): string => localTime(new Date(time)).slice(0, 10);
export const nameOf = ({ kind, id }: Change): string => (kind === "commit" ? id.slice(0, 10) : id);

/** With its zone, since the reader may be in another. */
export function momentOf(time: string): string {
  const date = new Date(time);
  const zone = /GMT([-+]\d\d)(\d\d)/.exec(date.toString())?.slice(1).join(":").replace("+00:00", "");
  return `${localTime(date).slice(0, 16)} UTC${zone ?? ""}`;
}

export const ACTIONS: Record<FileDiff["action"], string> = {
  create: "Added",
  modify: "Edited",
  delete: "Deleted",
  rename: "Renamed",
  copy: "Copied",
};

/** A message's first line; without one, just what was done. */
export function subjectOf({ message, files }: Pick<Change, "message" | "files">): string {
  const [first] = files;
  const others = files.length > 1 ? ` and ${count(files.length - 1, "other file")}` : "";
  const subject =
    message?.split(/\r?\n/)[0] ?? (first ? `${ACTIONS[first.action]} ${first.path}${others}` : "No file changed");
  return shorten(safe(subject).replace(/\s+/g, " ").trim(), 100);
}

export function projectsOf({ changes }: Story): string[] {
  return [...new Set(changes.map(({ root }) => root))].map((root) => basename(root) || "an unknown project");
}

export function linesOf(files: readonly FileDiff[]): string {
  const total = (side: "added" | "removed"): number => files.reduce((sum, file) => sum + (file[side] ?? 0), 0);
  return files.length > 0 && files.every(({ added }) => added === null)
    ? "binary"
    : `+${total("added")}\u00a0-${total("removed")}`;
}

/** Someone's text, of which nothing is markup but `code in backticks`. */
export function inlinesOf(line: string): Inline[] {
  return line.split(/(?<!`)`([^`]+)`(?!`)/).map((part, i) => (i % 2 === 1 ? { code: part } : part));
}

export function quote(text: string, tone?: "doubt"): Block {
  return { kind: "quote", lines: text.split(/\r?\n/).map((line) => inlinesOf(line.trimEnd())), tone };
}
