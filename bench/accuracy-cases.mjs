// Patch cases with known right answers, made by editing real source files: those of this project's libraries.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

const CORPUS = [
  "packages/support/subprocess/node_modules/execa/lib",
  "packages/core/acta/node_modules/winston/lib",
  "packages/stages/ornator/node_modules/yaml/dist",
  "packages/stages/perfector/node_modules/iconv-lite/encodings",
];

function readCorpus() {
  return CORPUS.map((folder) => fileURLToPath(new URL(`../${folder}`, import.meta.url)))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .toSorted()
        .map((name) => join(folder, name)),
    )
    .filter((path) => path.endsWith(".js"))
    .map((path) => readFileSync(path, "utf8"))
    .filter((text) => /^[\t\n -~]*\n$/.test(text))
    .map((text) => text.split("\n").slice(0, -1))
    .filter(({ length }) => length > 40);
}

const squeeze = (line) => line.replace(/\s/g, "");
const isTelling = (line) => squeeze(line).length >= 12;
const placesOf = (lines, run) =>
  [...lines.keys()].filter((at) => run.every((line, i) => squeeze(lines[at + i] ?? "\0") === squeeze(line)));
const indented = (model, text) => /^\s*/.exec(model)[0] + text;

/** An edit that breaks the syntax has no right result: a guessed place for it is refused. */
function parses(lines) {
  try {
    transformSync(lines.join("\n"));
    return true;
  } catch {
    return false;
  }
}

const reply = (lines) => `Here is the change.\n\nf.js\n~~~js\n${lines.join("\n")}\n~~~\n`;
const GAP = "// ... existing code ...";

function hunk({ start, above, removed, added, below }, wrong = {}) {
  const context = above.length + below.length;
  const [line, extra] = [wrong.line ?? start - above.length + 1, wrong.count ?? 0];
  const body = [
    [" ", above],
    ["-", removed],
    ["+", added],
    [" ", below],
  ].flatMap(([mark, lines]) => lines.map((text) => `${mark}${text}\n`));
  return `--- a/f.js\n+++ b/f.js\n@@ -${line},${context + removed.length + extra} +${line},${context + added.length - extra} @@\n${body.join("")}`;
}

/** Each gives `{ before, patch, after }` for an edit of a file, or nothing if it does not suit. No `after` means: refuse. */
const KINDS = {
  exact: () => ({}),
  moved: ({ lines, revised }) => ({ before: ["// one", "// two", ...lines], after: ["// one", "// two", ...revised] }),
  crowded({ lines, revised, edit }, pick) {
    const at = edit.start - 1 - pick(3);
    return { before: lines.with(at, `${lines[at]} // edited`), after: revised.with(at, `${lines[at]} // edited`) };
  },
  repeated: ({ revised }) => ({ before: revised }),
  crlf: ({ lines, revised }) => ({
    before: lines.map((line) => `${line}\r`),
    after: revised.map((line) => `${line}\r`),
  }),
  "wrong counts": ({ edit }) => ({ patch: hunk(edit, { count: -1 }) }),
  "wrong line numbers": ({ edit }, pick) => ({ patch: hunk(edit, { line: 1 + pick(200) }) }),
  "invented context": ({ edit }, pick) => ({
    patch: hunk({ ...edit, above: edit.above.toSpliced(pick(4), 0, indented(edit.above[2], "// Check it first.")) }),
  }),
  // An insertion that has lost a neighbour has no one right place, so it is left out of those kinds.
  "skipped context": ({ lines, edit }, pick) => {
    const gap = 1 + pick(12);
    return (
      edit.removed.length > 0 && {
        patch: hunk({
          ...edit,
          above: [
            ...lines.slice(Math.max(0, edit.start - gap - 3), Math.max(0, edit.start - gap - 1)),
            ...edit.above.slice(2 + pick(2)),
          ],
          below: edit.below.slice(pick(3)),
        }),
      }
    );
  },
  "reordered context": ({ edit }) => ({
    patch: hunk({ ...edit, above: [edit.above[1], edit.above[0], edit.above[2]] }),
  }),
  "blank lines lost": ({ edit }) =>
    edit.removed.length > 0 &&
    [...edit.above, ...edit.below].includes("") && {
      patch: hunk({ ...edit, above: edit.above.filter(Boolean), below: edit.below.filter(Boolean) }),
    },
  "shifted indentation": ({ edit }) => {
    const shift = (lines) => lines.map((line) => line && `    ${line}`);
    return (
      !JSON.stringify(edit).includes("\\t") && {
        patch: hunk({
          ...edit,
          above: shift(edit.above),
          removed: shift(edit.removed),
          added: shift(edit.added),
          below: shift(edit.below),
        }),
      }
    );
  },
  snippet: ({ lines, edit: { above, added, below } }) =>
    [above, below].every((end) => end.some(isTelling) && placesOf(lines, end).length === 1) && {
      patch: reply([GAP, ...above, ...added, ...below, GAP]),
    },
  "whole file": ({ revised }) => ({ patch: reply(revised) }),
  conflict: ({ lines, edit }) =>
    edit.removed.length > 0 && { before: lines.with(edit.start, `${lines[edit.start]} + other`), after: undefined },
  decoy({ lines, edit }) {
    const before = lines.toSpliced(edit.start - 3, edit.removed.length + 6);
    const marks = [...edit.above, ...edit.below].map(squeeze).filter(({ length }) => length > 3);
    const shared = (at) =>
      marks.filter((mark) =>
        before
          .slice(Math.max(0, at - 6), at + edit.removed.length + 6)
          .map(squeeze)
          .includes(mark),
      ).length;
    const twins = edit.removed.length > 0 ? placesOf(before, edit.removed) : [];
    // With half of the context, nothing but the base could tell a look-alike from the place.
    return twins.length > 0 && twins.every((at) => shared(at) * 2 < marks.length) && { before, after: undefined };
  },
};

/** `count` cases of each kind, the same on every run. */
export function* makeCases(count, seed = 1) {
  const corpus = readCorpus();
  const pick = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  for (const [kind, make] of Object.entries(KINDS)) {
    for (let made = 0; made < count; ) {
      const lines = corpus[pick(corpus.length)];
      const [start, size] = [3 + pick(lines.length - 9), pick(3)];
      const removed = lines.slice(start, start + size);
      const edit = {
        start,
        removed,
        above: lines.slice(start - 3, start),
        below: lines.slice(start + size, start + size + 3),
      };
      edit.added = [
        indented(lines[start], "record(revision, 1);"),
        ...removed.slice(1).map((line) => `${line} // revised`),
      ];
      if (!isTelling(lines[start]) || placesOf(lines, [...edit.above, ...removed, ...edit.below]).length > 1) continue;
      const revised = lines.toSpliced(start, size, ...edit.added);
      const own = make({ lines, revised, edit }, pick);
      if (!own || !parses(revised)) continue;
      const { before, patch, after } = { before: lines, patch: hunk(edit), after: revised, ...own };
      yield { kind, patch, before: `${before.join("\n")}\n`, after: after && `${after.join("\n")}\n` };
      made++;
    }
  }
}
