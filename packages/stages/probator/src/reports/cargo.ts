import { stripVTControlCharacters } from "node:util";
import type { Report } from "../runner.js";
import type { TestCase } from "../suite.js";

const TARGET = /^ +(?:Running (?:unittests )?(\S+)(?: \((.*)\))?|Doc-tests (\S+))$/m;

/** Reads what `cargo test` prints, and the same with `--list`. Stable Rust has no other report. */
export function parseCargo(output: string): Report {
  const text = stripVTControlCharacters(output);
  const sections = text
    .split(/^(?= +(?:Running \S+(?: \S+)?(?: \(.*\))?|Doc-tests \S+)$)/m)
    .filter((each) => TARGET.test(each));
  const results = sections.flatMap((section) => casesOf(section));
  const ran = new Set(results.filter(({ isListed }) => !isListed).map(({ id }) => id));
  const cases = results.filter(({ id, isListed }) => !isListed || !ran.has(id)).map(({ isListed: _, ...test }) => test);
  const unbuilt = /^error: could not compile (`.*?`)/m.exec(text)?.[1];
  if (sections.length === 0 && unbuilt) cases.push({ id: `${unbuilt} does not compile`, status: "error" });
  return { cases, isFinished: true, canList: true };
}

function casesOf(section: string): (TestCase & { isListed?: true })[] {
  const [, source = "", program = source, documented] = TARGET.exec(section) ?? [];
  const target = documented ?? program.replace(/^.*\/|-[0-9a-f]{16}$/g, "");
  const describe = (title: string): Pick<TestCase, "id" | "name"> => {
    // The line of a doctest moves with every edit above it.
    const stable = title.replace(/ (- )?\(line \d+\).*| - (should panic|compile( fail)?)$/, "");
    return { id: `${target}::${stable}`, name: stable.split(/::| /).at(-1)?.replace(/<.*/, "") };
  };
  if (/^\d+ tests?, \d+ benchmarks?$/m.test(section)) {
    const listed = [...section.matchAll(/^(.*): test$/gm)];
    return listed.map(([, title = ""]) => ({ ...describe(title), status: "skipped", isListed: true }));
  }
  const hasFailed = /^error: (doc)?test failed/m.test(section);
  const started = section.match(/^running \d+ tests?$/gm)?.length ?? 0;
  if (started === 0) return [{ id: target, status: hasFailed ? "failed" : "passed" }];

  // What a test's child process prints can follow the dots, so failures are read from the list at the end.
  const failures = [...section.matchAll(/^failures:\n((?: {4}.*\n)+)\ntest result:/gm)];
  const failed = new Set(failures.flatMap(([, list = ""]) => list.split("\n").map((line) => line.trim())));
  const lines = section
    .replace(/^failures:\n[\s\S]*?^(?=test result:)/gm, "")
    .matchAll(/test (\S.*?) \.\.\. (ignored|FAILED)?/g);
  const cases = [...lines].map(([, title = "", result]): TestCase => {
    const isFailure = result === "FAILED" || failed.has(title.replace(/ - (should panic|compile( fail)?)$/, ""));
    return { ...describe(title), status: result === "ignored" ? "skipped" : isFailure ? "failed" : "passed" };
  });
  const ended = section.match(/^test result: /gm)?.length ?? 0;
  return ended < started ? [...cases, { id: `${target} ended early`, status: "error" }] : cases;
}
