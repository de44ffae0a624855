import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { makeTree } from "../../../../test/support/files.js";
import { buildManifest, readJournal, removeJournal, writeJournal } from "../src/index.js";
import { change } from "./support.js";

const stored = () => join(process.env.XDG_STATE_HOME, "scriptor/projects/abc.journal");

function open() {
  const root = makeTree({ a: "one\n" });
  const manifest = buildManifest(root, [change("a", "one\n", "\0\u00ff\n")]);
  const journal = { state: "open", root, place: "/inbox", records: [{ note: Buffer.from("n") }], manifest };
  writeJournal("abc", journal);
  return journal;
}

test("a journal reads back with its bytes, until it is removed", () => {
  const journal = open();
  expect(readJournal("abc")).toEqual(journal);
  removeJournal("abc");
  expect(readJournal("abc")).toBeUndefined();
});

test("a damaged one is refused", () => {
  open();
  appendFileSync(stored(), "x");
  expect(() => readJournal("abc")).toThrow(expect.objectContaining({ code: "damaged-journal" }));
});

test("so is one of a later version", () => {
  open();
  writeFileSync(stored(), readFileSync(stored(), "latin1").replace("journal 1", "journal 2"), "latin1");
  expect(() => readJournal("abc")).toThrow(expect.objectContaining({ code: "newer-format" }));
});
