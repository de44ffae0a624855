import { join, relative } from "node:path";
import { foldersUp, shellQuote } from "@scriptor/subprocess";
import { has, literally, namesIn, readText } from "../files.js";
import { stopsAtAny } from "../reports/plan.js";
import type { Report, Runner, Session } from "../runner.js";
import type { TestCase } from "../suite.js";
import { C_FILE } from "./make.js";

const ENABLES_TESTS = /^\s*(enable_testing\s*\(|include\s*\(\s*CTest\s*\))/im;
const RESULT = /^ *\d+\/\d+ Test +#\d+: (.*?) \.*[ *]+(Passed|Skipped|Not Run \(Disabled\)|[A-Z].*?) +[\d.]+ sec$/gm;
const LISTED = /^ +Test +#\d+: (.*?)( \(Disabled\))?$/gm;

export const ctest: Runner = {
  name: "ctest",
  covers: C_FILE,
  calls: /^ctest(\s|$)/,
  settings: /(^|\/)CMakeLists\.txt$|\.cmake$/,
  declares: /add_test|TEST\w*\(/,
  find({ folder, root, files }) {
    // A CMakeLists.txt in a folder below is a part of the one above, and cannot be built alone.
    const isTop =
      has(folder, "CMakeLists.txt") &&
      !foldersUp(folder, root)
        .slice(1)
        .some((each) => has(each, "CMakeLists.txt"));
    const lists = isTop ? files().filter((path) => /CMakeLists\.txt$|\.cmake$/.test(path)) : [];
    if (!lists.some((path) => ENABLES_TESTS.test(readText(folder, path)))) return undefined;
    const own = ownBuildFolder(folder);
    const build = own ? shellQuote(own) : '"$SCRIPTOR_BUILD"';
    return { command: `cmake -S . -B ${build} && cmake --build ${build} && cd ${build} && ctest --output-on-failure` };
  },
  can: ["select"],
  listen: (session) => (/\bctest\b/.test(session.text) ? { shims: { ctest: shim(session) } } : undefined),
  parse,
};

/** One that was configured from this very folder. */
function ownBuildFolder(folder: string): string | undefined {
  const below = (top: string): string[] => namesIn(folder, top).map((name) => join(top, name));
  return [".", ...below("."), ...below("build"), ...below("out/build")].find((path) => {
    const source = /^CMAKE_HOME_DIRECTORY:INTERNAL=(.*)$/m.exec(readText(folder, path, "CMakeCache.txt"))?.[1];
    return source !== undefined && relative(folder, source) === "";
  });
}

function shim(session: Session): string {
  const { only } = session;
  const stop = `if ctest --help | grep -q -e --stop-on-failure; then set -- "$@" --stop-on-failure; fi`;
  const pattern = `^(${only?.tests.map(({ name = "" }) => literally(name)).join("|")})$`;
  return `case " $* " in *" -Q "* | *" --quiet "* | *" -N "* | *" --version "*) exec ctest "$@" ;; esac
begin ctest "$@"
${stopsAtAny(session) ? stop : ""}
${only?.listOthers ? 'record ctest "$@" -N' : ""}
${only?.tests.length === 0 ? "" : `record ctest "$@" ${only ? `-R ${shellQuote(pattern)}` : ""} 2>&1`}
${stopsAtAny(session) ? "stopped_if_failed" : ""}
finish`;
}

function parse(text: string): Report {
  const cases = [...text.matchAll(RESULT)].map(([, name = "", result = ""]): TestCase => {
    if (result === "Passed") return { id: name, name, status: "passed" };
    return { id: name, name, status: /Skipped|Disabled/.test(result) ? "skipped" : "failed" };
  });
  const ran = new Set(cases.map(({ id }) => id));
  for (const [, name = ""] of text.matchAll(LISTED))
    if (!ran.has(name)) cases.push({ id: name, name, status: "skipped" });
  const total = Number(/^ *\d+\/(\d+) Test/m.exec(text)?.[1] ?? 0);
  const isFinished = total === 0 || /^\d+% tests passed|^No tests were found/m.test(text) || ran.size === total;
  return { cases, isFinished, isPartial: ran.size < total, canList: true };
}
