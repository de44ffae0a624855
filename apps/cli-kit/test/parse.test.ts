import { expect, test } from "vitest";
import { parse } from "../src/parse.js";

const command = {
  args: "<patch> [other]",
  flags: [
    ["-m, --message <text>", ""],
    ["--listen <[host:]port>", ""],
    ["--dry-run", ""],
    ["--no-test", ""],
    ["-y, --yes", ""],
  ],
};

function read(...argv) {
  const { args, flags } = parse("tool", command, argv);
  return [args, Object.fromEntries(flags)];
}

test.each([
  [["007", "1e3"], ["007", "1e3"], {}],
  [["-", ""], ["-", ""], {}],
  [["--dry-run", "a"], ["a"], { "dry-run": [""] }],
  [["--yes", "false", "--no-test", "true"], ["false", "true"], { yes: [""], "no-test": [""] }],
  [["a", "-m", "007", "--message=", "-mx=y", "--message", ""], ["a"], { message: ["007", "", "x=y", ""] }],
  [["a", "-m", "- a list", "-m", "--", "-m", "--fix"], ["a"], { message: ["- a list", "--", "--fix"] }],
  [["a", "--message=--json", "--listen", "80"], ["a"], { message: ["--json"], listen: ["80"] }],
  [["-y", "--", "--json", "--"], ["--json", "--"], { yes: [""] }],
  [["-h"], [], { help: [""] }],
])("%j is read as typed", (argv, args, flags) => {
  expect(read(...argv)).toEqual([args, flags]);
});

test.each([
  [["a", "--dryRun"], "unknown option --dryRun"],
  [["a", "--no-json"], "unknown option --no-json"],
  [["a", "--test"], "unknown option --test"],
  [["a", "--message.x=1"], "unknown option --message.x"],
  [["a", "--json=false"], "--json takes no value"],
  [["a", "-m"], "--message needs a value"],
  [["a", "-m", "--json", "-m", "b"], "--message needs a value"],
  [[], "an argument is missing"],
  [["a", "b", "--", "c"], "too many arguments"],
])("%j is refused", (argv, message) => {
  expect(() => read(...argv)).toThrow(message);
});
