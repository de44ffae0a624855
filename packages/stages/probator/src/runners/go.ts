import { dirname, join, resolve } from "node:path";
import { shellQuote } from "@scriptor/subprocess";
import { has, listFiles, readText } from "../files.js";
import { parseGo } from "../reports/go.js";
import { FREE_ORDER, stopsAtAny } from "../reports/plan.js";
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

/** From what `go list` prints, the packages to test and their order. Go says itself which ones depend on a change. */
const PACKAGES = String.raw`
const { dirname, join } = require("path");
const plan = require("./plan.cjs");
const lines = require("fs").readFileSync(0, "utf8").split("\n").filter(Boolean).map((line) => line.split("\t"));
const packages = lines.map(([name, folder, tests, needs]) => ({
  name,
  folder,
  tests: tests.split(" ").filter(Boolean).map((file) => join(folder, file)),
  needs: needs.split(" "),
}));
const changed = packages.filter(({ folder }) => plan.changed.some((file) => dirname(file) === folder));
const isRelated = async ({ name, needs }) => changed.some((other) => other.name === name || needs.includes(other.name));
const fileOf = ({ tests }) => plan.first.find((file) => tests.includes(file)) || tests.find(plan.wants) || tests[0];
plan.arrange(packages, fileOf, true, isRelated).then((kept) => console.log(kept.map(({ name }) => name).join(" ")));
`;
const LISTING = String.raw`{{.ImportPath}}{{"\t"}}{{.Dir}}{{"\t"}}{{join .TestGoFiles " "}} {{join .XTestGoFiles " "}}{{"\t"}}{{join .Deps " "}} {{join .TestImports " "}} {{join .XTestImports " "}}`;

export const go: Runner = {
  name: "go",
  covers: /\.go$/,
  calls: /^go test(\s|$)/,
  declares: /^func (Test|Example|Fuzz)|go:build|\+build|^package |^module /m,
  find: ({ folder }) => (has(folder, "go.mod") ? { command: "go test ./..." } : undefined),
  workspace,
  can: ["select", "reorder", "leaveOut"],
  listen: (session) =>
    /\bgo(testsum)?\b/.test(session.text)
      ? { files: { "go-printer.cjs": PRINTER, "go-packages.cjs": PACKAGES }, shims: { go: shim(session) } }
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

/** Puts the packages in the place of `./...`. Build tags would make the list another one. */
function arrange({ first, leaveOut, only }: Session): string {
  const mark = `: >"$scratch/${FREE_ORDER}"`;
  if (only || (!first?.length && !leaveOut)) return mark;
  return `${mark}
case " $* $GOFLAGS" in *-tags* | *" -C "*) ;; *" ./... "*)
  packages=$(go list -e -f ${shellQuote(LISTING)} ./... 2>/dev/null | helper go-packages.cjs)
  for arg; do shift; if [ "$arg" = ./... ]; then set -- "$@" \${packages:-./...}; else set -- "$@" "$arg"; fi; done ;;
esac`;
}

function shim(session: Session): string {
  const only = session.only?.tests.every(({ name }) => name) ? session.only : undefined;
  const stops = stopsAtAny(session);
  const pattern = `^(${[...new Set(only?.tests.map(({ name }) => name))].join("|")})$`;
  return `case " $* " in *" -c "* | *" -list"*) exec go "$@" ;; " test "*) ;; *) exec go "$@" ;; esac
begin go "$@"
shift
helper() { NODE_OPTIONS= ${shellQuote(process.execPath)} "$scratch/$1"; }
print() { helper go-printer.cjs; }
case " $* " in *" -json "*) print() { cat; } ;; esac
${dropArgs("-failfast | -json")}
${arrange(session)}
${stops ? 'set -- -failfast "$@"' : ""}
${only?.listOthers ? 'record go test -json -list . "$@" >/dev/null' : ""}
${only?.tests.length === 0 ? "" : `record go test -json ${only ? `-run ${shellQuote(pattern)}` : ""} "$@" | print`}
${stops ? "stopped_if_failed" : ""}
finish`;
}
