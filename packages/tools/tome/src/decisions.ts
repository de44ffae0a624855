import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  findStats,
  findText,
  listFolder,
  makeFolder,
  removeFile,
  renameIfFree,
  replaceFile,
  waitForLock,
} from "@scriptor/disk";
import { ScriptorError, withScriptorErrors } from "@scriptor/errors";
import { toMarkdown } from "./formats/markdown.js";
import { decide, decisionTitle, type Predecessor } from "./outline/decision.js";
import { type Format, render } from "./render.js";
import { type Story, TomeError } from "./story.js";

export interface DecisionOptions {
  /** The project that keeps the record. */
  root: string;
  /** The numbers of the records that this one replaces. */
  supersedes?: readonly number[];
  /** Also gives the record in this format. */
  copy?: Format;
  signal?: AbortSignal;
}

export interface Decision {
  number: number;
  path: string;
  copy?: Buffer;
}

const FOLDERS = ["docs/adr", "doc/adr", "docs/adrs", "docs/decisions", "docs/architecture/decisions", "adr"] as const;
const NUMBERED = /^(adr[-_]?)?(\d+)(?:[-_ ].*)?\.(?:md|markdown|rst|adoc|txt)$/i;

/** Writes a project's next decision record. No record that is there is ever changed. */
export function writeDecision(story: Story, options: DecisionOptions): Promise<Decision> {
  return withScriptorErrors(() => writeNext(story, options));
}

async function writeNext(story: Story, options: DecisionOptions): Promise<Decision> {
  const { root, supersedes = [], copy: format, signal } = options;
  if (story.changes.length === 0) throw new TomeError("a decision record needs at least one change");
  const folder = findFolder(root);
  const lock = await waitForLock(`decisions ${folder}`, signal);
  try {
    const records = listFolder(folder)
      .flatMap((name) => {
        const [, prefix = "", digits] = NUMBERED.exec(name) ?? [];
        return digits === undefined ? [] : [{ name, prefix, width: digits.length, number: Number(digits) }];
      })
      .sort((a, b) => a.number - b.number);
    const superseded = [...new Set(supersedes)].map((wanted) => {
      const record = records.find(({ number }) => number === wanted);
      if (!record) throw new TomeError(`there is no decision record ${wanted} in ${folder} to supersede`);
      return readPredecessor(folder, record.name);
    });
    const { prefix = "", width = 4, number: last = 0 } = records.at(-1) ?? {};
    const number = last + 1;
    const document = decide(story, number, superseded);
    // This comes first, so that a failure uses up no number.
    const copy = format && (await render(document, format, signal));
    const path = join(folder, `${prefix}${String(number).padStart(width, "0")}-${slugOf(decisionTitle(story))}.md`);
    const draft = join(folder, ".decision");
    makeFolder(folder);
    replaceFile(draft, await toMarkdown(document, signal));
    if (renameIfFree(draft, path)) return { number, path, copy };
    removeFile(draft);
    throw new ScriptorError("busy", `${path} has appeared meanwhile`, { hint: "Try again." });
  } finally {
    await lock.release();
  }
}

/** `.adr-dir` is where adr-tools notes its folder. */
function findFolder(root: string): string {
  const noted = findText(join(root, ".adr-dir"))?.trim();
  if (noted && !resolve(root, noted, "x").startsWith(join(resolve(root), "/")))
    throw new TomeError(`.adr-dir names ${noted}, which is outside ${root}`);
  const used = FOLDERS.find((folder) => findStats(join(root, folder))?.isDirectory());
  return resolve(root, noted || used || FOLDERS[0]);
}

function readPredecessor(folder: string, name: string): Predecessor {
  const title = /^\uFEFF?# +(.+)/m.exec(readFileSync(join(folder, name), "utf8"))?.[1];
  return { name, title: title?.replace(/\\([^\w\s])/g, "$1").trim() ?? name };
}

function slugOf(title: string): string {
  const words = title
    .replace(/ \(and \d+ other changes?\)$/, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-");
  return (words.length > 60 ? words.slice(0, 61).replace(/-[^-]*$/, "") : words).replace(/^-|-$/g, "") || "decision";
}
