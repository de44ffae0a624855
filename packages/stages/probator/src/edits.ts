import { basename, dirname, extname } from "node:path";
import { literally } from "./files.js";
import { RUNNERS } from "./runners/index.js";
import type { TestCase, TestRun } from "./suite.js";

/** A file that a change touches, relative to the root. A side is missing where the file is. */
export interface Edit {
  path: string;
  before?: string;
  after?: string;
}

/** The words with which the known runners turn a test off. */
const SKIPS =
  /skip|todo|ignore|disable|pending|xfail|expectedFailure|assum|\bx(it|test|describe)\b|\bf(it|describe)\b|\.only\b|runIf|go:build/i;
const SELECTS = /test|spec|skip|ignore|exclude|include|collect|member|module|feature/i;
const TEST_FOLDER = /^(.*\/)?(tests?|specs?|__tests__|testdata|testing)(?=\/)/;
/** Used only for runners that do not say which files hold their tests. */
const TEST_FILE = /(^|\/)(tests?|__tests__|testdata)\/|(^|[/_.])tests?\.\w+$|\.spec\.\w+$|\.(t|bats)$/;

/**
 * Tells whether the edits account for a test that ran before and does not now: they remove it, rename it or skip it
 * in so many words. If they do not, other code has kept it from running.
 */
export function explainer(
  edits: readonly Edit[],
  old: readonly TestCase[],
  now: readonly TestCase[],
): (test: TestCase) => boolean {
  const changes = edits.map((edit) => ({ ...edit, lines: changedLines(edit) }));
  const testFiles = new Set([...old, ...now].flatMap(({ file }) => file ?? []));
  const isSupport = supportTest(testFiles);
  const isOfTests = (path: string): boolean => testFiles.has(path) || isSupport(path);
  const editsOnlyTests = edits.length > 0 && edits.every(({ path }) => isOfTests(path));
  const skipped = now.filter(({ status }) => status === "skipped");
  const skippedIds = new Set(skipped.map(({ id }) => id));
  const isRenamed = renameTest(old, now);

  return (test) => {
    if (editsOnlyTests) return true;
    const isSkipped = skippedIds.has(test.id) || skipped.some(({ id }) => test.id.startsWith(`${id}::`));
    if (!isSkipped && (isRenamed(test) || isRemovedCase(test, now, edits))) return true;
    return changes.some((change) => {
      const { path, lines } = change;
      if (isSettings(path)) return SELECTS.test(lines) || mentions(lines, test.name);
      if (isSkipped) return (holds(change, test) || isSupport(path)) && SKIPS.test(lines);
      if (test.file) return path === test.file || isSupport(path);
      return isSupport(path) || mentions(lines, test.name) || (holds(change, test) && SELECTS.test(lines));
    });
  };
}

/** Whether every runner that reported has tests which only an edit can take away, and no edit does. */
export function keepsEveryTest(edits: readonly Edit[], { reporters = [] }: TestRun): boolean {
  const existing = edits.filter(({ before }) => before !== undefined);
  const isUntouched = (name: string): boolean => {
    const declares = RUNNERS.find((runner) => runner.name === name)?.declares;
    return (
      declares !== undefined && existing.every((edit) => edit.after !== undefined && !declares.test(changedLines(edit)))
    );
  };
  return !mayRemoveTests(edits) && reporters.every(isUntouched);
}

/** Whether the edits may take a test away from a runner that cannot list its tests. */
export const mayRemoveTests = (edits: readonly Edit[]): boolean =>
  edits.some(({ path, before }) => before !== undefined && (isSettings(path) || TEST_FILE.test(path)));

export const holds = ({ path, before = "" }: Edit, { file, name }: TestCase): boolean =>
  file ? path === file : basename(path, extname(path)) === name || mentions(before, name);

const isSettings = (path: string): boolean => RUNNERS.some(({ settings }) => settings?.test(path));

const mentions = (text: string, name?: string): boolean =>
  Boolean(name) && new RegExp(`(?<!\\w)${literally(name ?? "")}(?!\\w)`).test(text);

/** The lines that an edit takes out or puts in. */
function changedLines({ before = "", after = "" }: Edit): string {
  const counts = new Map<string, number>();
  for (const line of before.split("\n")) counts.set(line, (counts.get(line) ?? 0) + 1);
  for (const line of after.split("\n")) counts.set(line, (counts.get(line) ?? 0) - 1);
  return [...counts].flatMap(([line, count]) => (count === 0 ? [] : line)).join("\n");
}

/** Fixtures, helpers and base classes: the other files in a folder of tests. A name alone does not make one. */
function supportTest(testFiles: Set<string>): (path: string) => boolean {
  if (testFiles.size === 0) return (path) => TEST_FILE.test(path);
  const folders = new Set([...testFiles].flatMap((file) => TEST_FOLDER.exec(file)?.[0] ?? []));
  const isInside = (path: string): boolean => path !== dirname(path) && (folders.has(path) || isInside(dirname(path)));
  return (path) => !testFiles.has(path) && isInside(path);
}

/** One of several tests that are made from data: it differs from one that remains by words which an edit takes out. */
function isRemovedCase({ id, file }: TestCase, now: readonly TestCase[], edits: readonly Edit[]): boolean {
  const wordsOf = (text: string): string[] => text.slice(text.indexOf("::") + 1).match(/[\p{L}\p{N}_]+/gu) ?? [];
  const words = wordsOf(id);
  const isRemoved = (word: string): boolean =>
    edits.some(
      ({ path, before = "", after }) =>
        mentions(`${path} ${before}`, word) && (after === undefined || !mentions(`${path} ${after}`, word)),
    );
  const kept = words.filter((word) => !isRemoved(word));
  const isSibling = (other: TestCase): boolean => {
    const theirs = other.status === "passed" && other.file === file ? wordsOf(other.id) : [];
    return theirs.length > kept.length && kept.every((word) => theirs.includes(word));
  };
  return kept.length > 0 && kept.length < words.length && now.some(isSibling);
}

/** A test whose name is made from data changes it with the data: as many tests pass in its file as did before. */
function renameTest(old: readonly TestCase[], now: readonly TestCase[]): (test: TestCase) => boolean {
  const groupOf = ({ file, id }: TestCase): string => file ?? (id.includes("::") ? id.slice(0, id.indexOf("::")) : "");
  const gains = new Map<string, number>();
  const count = (tests: readonly TestCase[], step: number): void => {
    for (const test of tests)
      if (test.status === "passed") gains.set(groupOf(test), (gains.get(groupOf(test)) ?? 0) + step);
  };
  count(old, -1);
  count(now, 1);
  return (test) => test.status === "passed" && (gains.get(groupOf(test)) ?? 0) >= 0;
}
