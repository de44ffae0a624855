import GithubSlugger from "github-slugger";
import type { FileDiff } from "./story.js";

/** A string is always plain text. Each format does its own escaping, and none parses what it is given. */
export type Inline = string | { code: string } | { strong: string } | { link: Heading | string; text: string };

export interface Heading {
  kind: "heading";
  level: number;
  text: string;
}

export type Block =
  | Heading
  | { kind: "paragraph"; content: Inline[]; tone?: "quiet" | "passed" | "failed" | "doubt" }
  /** Someone's words, with their line breaks. */
  | { kind: "quote"; lines: Inline[][]; tone?: "doubt" }
  | { kind: "list"; items: Inline[][] }
  | { kind: "table"; head: string[]; rows: Inline[][][] }
  | { kind: "code"; text: string }
  | { kind: "diff"; file: FileDiff };

export interface Document {
  title: string;
  /** What comes between the title and the table of contents. */
  lead: Block[];
  body: Block[];
  /** A table of contents would repeat its overview, or its fixed headings, so only a screen's side bar has one. */
  hasOverview?: boolean;
}

export const heading = (level: number, text: string): Heading => ({ kind: "heading", level, text });
export const paragraph = (...content: Inline[]): Block => ({ kind: "paragraph", content });
export const remark = (...content: Inline[]): Block => ({ kind: "paragraph", content, tone: "quiet" });
export const section = (level: number, title: string, blocks: Block[]): Block[] =>
  blocks.length > 0 ? [heading(level, title), ...blocks] : [];

/** Gives the address of a link. Headings get the anchors that GitHub would give them, so one set serves every format. */
export function addressesIn({ title, body }: Document): (target: Heading | string) => string {
  const slugger = new GithubSlugger();
  slugger.slug(title);
  const anchors = new Map(
    body.flatMap((block) => (block.kind === "heading" ? [[block, slugger.slug(block.text)]] : [])),
  );
  return (target) =>
    typeof target === "string"
      ? encodeURIComponent(target).replace(/[()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)
      : `#${anchors.get(target)}`;
}

/** A document with fewer blocks is taken in at once. */
const LONG = 12;

/** Undefined for a short document. */
export function contentsOf({ body }: Document): Block | undefined {
  if (body.length < LONG) return undefined;
  const chapters = body.filter((block): block is Heading => block.kind === "heading" && block.level === 2);
  return { kind: "list", items: chapters.map((chapter) => [{ link: chapter, text: chapter.text }]) };
}

/** A file's diff in git's notation. */
export function diffText({ hunks }: FileDiff): string {
  const lines = hunks.flatMap(({ start, lines }) => {
    const range = (from: number, other: string): string => {
      const count = lines.filter(({ kind }) => kind !== other).length;
      return `${count === 0 ? from - 1 : from},${count}`;
    };
    const header = start ? `@@ -${range(start[0], "+")} +${range(start[1], "-")} @@` : "@@";
    return [header, ...lines.map(({ kind, text }) => kind + text)];
  });
  return lines.join("\n");
}
