import { expect, test } from "vitest";
import { fill } from "../src/fill.js";

test.each([
  ["  one two three four", ["  one two", "    three", "    four"]],
  ["\x1b[31mone\x1b[39m two six ten", ["\x1b[31mone\x1b[39m two six", "  ten"]],
  ["a/very/long/path is kept", ["a/very/long/path", "  is kept"]],
  ["run `git stash pop`, then go", ["run", "  `git stash pop`,", "  then go"]],
  ["Next: scriptor show some-id", ["Next:", "  scriptor show some-id"]],
  ["", [""]],
])("%j breaks between words, and never inside a command", (line, rows) => {
  expect(fill(line, 12, 2)).toEqual(rows);
});
