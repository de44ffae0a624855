import { dirname, join, resolve } from "node:path";
import { shellQuote } from "@scriptor/subprocess";
import { has, listFiles, readText } from "../files.js";
import { parseGo } from "../reports/go.js";
import { dropArgs } from "../reports/shims.js";
import type { Runner, Session, Workspace } from "../runner.js";

/** Turns the events back into what `go test` prints: nothing of a test that did not fail. */
const PRINTER = String.raw`
const held = new Map();
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { Action, Package, Test, Output = "" } = line.startsWith("{") ? JSON.parse(line) : { Output: line + "\n" };
  const key = Package + " " + Test;
  if (!Test) process.stdout.write(Output);
  else if (Action === "pass" || Action === "skip") held.delete(key);
  else if (!Output.startsWith("=== ")) held.set(key, (held.get(key) || "") + Output);
}).on("close", () => process.stdout.write([...held.values()].join("")));
`;

export const go: Runner = {
  name: "go",
  covers: /\.go$/,
  calls: /^go test(\s|$)/,
  declares: /^func (Test|Example|Fuzz)|go:build|\+build|^package |^module /m,
  find: ({ folder }) => (has(folder, "go.mod") ? { command: "go test ./..." } : undefined),
  workspace,
  listen: (session) =>
    /\bgo(testsum)?\b/.test(session.text)
      ? { files: { "go-printer.cjs": PRINTER }, shims: { go: shim(session) } }
      : undefined,
  parse: parseGo,
};

/** Modules use each other's code through go.work, or through a `replace` with a path. */
function workspace(folder: string, root: string): Workspace | undefined {
  if (folder !== root && !has(folder, "go.work")) return undefined;
  const paths = (text: string): string[] =>
    text.replace(/\/\/.*/g, "").match(/(?<=^|[\s"])\.\.?(\/[^\s"]*)?(?=[\s"]|$)/gm) ?? [];
  const work = readText(folder, "go.work");
  const used = (
    work
      .replace(/.*=>.*/g, "")
      .replace(/\/\/.*/g, "")
      .match(/[^\s"()]+/g) ?? []
  ).map((path) => resolve(folder, path));
  const modules = listFiles(folder)
    .filter((path) => /(^|\/)go\.mod$/.test(path) && !path.includes("testdata/"))
    .map((path) => ({ folder: dirname(join(folder, path)), text: readText(folder, path) }));
  const members = modules.map((module) => {
    const replaced = paths(module.text).map((path) => resolve(module.folder, path));
    // Within go.work a module can import another without requiring it.
    const imported = modules.filter(
      (other) => used.includes(module.folder) && used.includes(other.folder) && imports(module.folder, other.text),
    );
    return { folder: module.folder, needs: [...replaced, ...imported.map((other) => other.folder)] };
  });
  return work || members.some(({ needs }) => needs.length > 0) ? { top: folder, members } : undefined;
}

function imports(folder: string, goMod: string): boolean {
  const name = /^module\s+"?([^\s"]+)/m.exec(goMod)?.[1];
  const mentions = (text: string): boolean => text.includes(`"${name}"`) || text.includes(`"${name}/`);
  return (
    readText(folder, "go.mod").includes(`${name} v`) ||
    listFiles(folder).some((path) => path.endsWith(".go") && mentions(readText(folder, path)))
  );
}

function shim({ only: asked }: Session): string {
  const only = asked?.tests.every(({ name }) => name) ? asked : undefined;
  const pattern = `^(${[...new Set(only?.tests.map(({ name }) => name))].join("|")})$`;
  return `case " $* " in *" -c "* | *" -list"*) exec go "$@" ;; " test "*) ;; *) exec go "$@" ;; esac
begin go "$@"
shift
print() { NODE_OPTIONS= ${shellQuote(process.execPath)} "$scratch/go-printer.cjs"; }
case " $* " in *" -json "*) print() { cat; } ;; esac
${dropArgs("-failfast | -json")}
${only?.listOthers ? 'record go test -json -list . "$@" >/dev/null' : ""}
${only?.tests.length === 0 ? "" : `record go test -json ${only ? `-run ${shellQuote(pattern)}` : ""} "$@" | print`}
finish`;
}
