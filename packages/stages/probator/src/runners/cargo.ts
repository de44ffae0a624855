import { resolve } from "node:path";
import { shellQuote } from "@scriptor/subprocess";
import { has, readToml, stringsIn, type Table, tableAt } from "../files.js";
import { parseCargo } from "../reports/cargo.js";
import { stopsAtAny } from "../reports/plan.js";
import { dropArgs } from "../reports/shims.js";
import type { Runner, Session, Workspace } from "../runner.js";
import { foldersMatching } from "../workspace.js";

const DEPENDENCIES = ["dependencies", "dev-dependencies", "build-dependencies"];

export const cargo: Runner = {
  name: "cargo",
  covers: /\.rs$/,
  calls: /^cargo( \+\S+)? test(\s|$)/,
  settings: /(^|\/)Cargo\.toml$/,
  declares: /\b(fn|mod)\s|#!?\[|```|test/,
  find({ folder }) {
    if (!has(folder, "Cargo.toml")) return undefined;
    const manifest = readToml(folder, "Cargo.toml");
    return { command: manifest.workspace && !manifest.package ? "cargo test --workspace" : "cargo test" };
  },
  workspace,
  can: ["select"],
  listen: (session) => (/\bcargo\b/.test(session.text) ? { shims: { cargo: shim(session) } } : undefined),
  parse: parseCargo,
};

function workspace(top: string): Workspace | undefined {
  const { workspace: settings, package: own } = readToml(top, "Cargo.toml");
  if (!settings) return undefined;
  const { members: listed, exclude, dependencies: shared } = tableAt(settings);
  const patterns = [...stringsIn(listed), ...stringsIn(exclude).map((pattern) => `!${pattern}`)];
  // What a member depends on by its path is a member too.
  const folders = new Set([top, ...foldersMatching(top, patterns, "Cargo.toml")]);
  const members: Workspace["members"] = [];
  for (const folder of folders) {
    const needs = dependenciesOf(readToml(folder, "Cargo.toml")).flatMap(([name, dependency]) => {
      const [base, { path }] = tableAt(dependency).workspace
        ? [top, tableAt(shared, name)]
        : [folder, tableAt(dependency)];
      return typeof path === "string" ? [resolve(base, path)] : [];
    });
    members.push({ folder, needs });
    for (const needed of needs) if (needed.startsWith(`${top}/`)) folders.add(needed);
  }
  return { top, members, isTestedAtTop: !own };
}

function dependenciesOf(manifest: Table): [string, unknown][] {
  const tables = [manifest, ...Object.values(tableAt(manifest, "target"))];
  return tables.flatMap((table) => DEPENDENCIES.flatMap((kind) => Object.entries(tableAt(table, kind))));
}

function shim(session: Session): string {
  const only = session.only?.tests.every(({ name }) => name) ? session.only : undefined;
  const stops = stopsAtAny(session);
  const names = [...new Set(only?.tests.map(({ name = "" }) => shellQuote(name)))].join(" ");
  return `case " $* " in *" --no-run "* | *" --list "*) exec cargo "$@" ;; " test "* | " +"*" test "*) ;; *) exec cargo "$@" ;; esac
begin cargo "$@"
${dropArgs("-q | --quiet | --no-fail-fast")}
toolchain=
case $1 in +*) toolchain=$1 && shift ;; esac
shift
separator=--
case " $* " in *" -- "*) separator= ;; esac
run() { CARGO_TERM_QUIET=false cargo $toolchain test ${stops ? "" : "--no-fail-fast"} "$@" 2>&1; }
${only?.listOthers ? 'record run "$@" $separator --list' : ""}
${only?.tests.length === 0 ? "" : `record run "$@" $separator ${names}`}
${stops ? "stopped_if_failed" : ""}
finish`;
}
