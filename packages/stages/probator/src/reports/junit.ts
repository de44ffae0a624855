import { readFileSync, statSync } from "node:fs";
import { SaxesParser } from "saxes";
import type { TestCase } from "../suite.js";

const MAX_BYTES = 64 * 2 ** 20;

/** The tests in a JUnit file; undefined if it is missing, huge or not well formed. */
export function readJunit(path: string, root: string): TestCase[] | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_BYTES) return undefined;
  const parser = new SaxesParser();
  const cases: TestCase[] = [];
  const suites: string[] = [];
  let open: TestCase | undefined;
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "testsuite") suites.push(attributes.name ?? "");
    else if (name === "testcase") {
      const id = idOf(attributes, suites).replaceAll(`${root}/`, "");
      open = { id, name: attributes.name?.replace(/[[(].*/s, ""), status: "passed" };
      cases.push(open);
    } else if (open && name === "error") open.status = "error";
    // Node and vitest report a file that does not load as a failed test named after it.
    else if (open && name === "failure") open.status = /\.[cm]?[jt]sx?$/.test(open.id) ? "error" : "failed";
    else if (open?.status === "passed" && name === "skipped") open.status = "skipped";
  });
  parser.on("closetag", ({ name }) => {
    if (name === "testsuite") suites.pop();
    if (name === "testcase") open = undefined;
  });
  try {
    // Runners copy colour codes into their reports, which XML does not allow.
    parser.write(readFileSync(path, "utf8").replace(/[^\P{Cc}\t\n\r]|^\uFEFF/gu, "")).close();
    return cases;
  } catch {
    return undefined;
  }
}

function idOf({ file, classname = "", name = "" }: Record<string, string>, suites: string[]): string {
  const module = file?.replace(/\.py$/, "").replaceAll("/", ".");
  if (file?.endsWith(".py") && module && `${classname}.`.startsWith(`${module}.`)) {
    return [
      file,
      ...classname
        .slice(module.length + 1)
        .split(".")
        .filter(Boolean),
      name,
    ].join("::");
  }
  if (file?.endsWith(".py")) return classname ? `${classname}::${name}` : file;
  // Node's runner calls every class "test".
  const owners = classname === "test" ? [file, ...suites] : [classname || suites.at(-1)];
  return [...new Set([...owners, name].filter(Boolean))].join("::");
}
