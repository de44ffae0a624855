import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type Call, type Command, EXIT, note, paintFor, say } from "@scriptor/cli-kit";
import { ignoring } from "@scriptor/disk";
import { listVerdicts, type Verdict } from "@scriptor/inbox";
import { findRoot } from "@scriptor/probator";
import { loadSettings } from "@scriptor/settings";
import { headline, localTime, safe, safeJson } from "@scriptor/terminal";

export const log: Command = {
  description: "Lists past verdicts, newest first. With --json it prints one a line.",
  flags: [
    ["--project <name|dir>", "Only this project's"],
    ["--root <dir>", "The same, by folder"],
    ["--status <status>", "Only those that are applied, unchanged, rejected or held"],
    ["-n, --limit <count>", "Only this many"],
  ],
  async run(call: Call): Promise<number> {
    const wanted = call.oneOf("status", ["applied", "unchanged", "rejected", "held"]);
    const limit = call.number("limit");
    const project = call.text("project") ?? call.text("root");
    const isWanted = project === undefined ? () => true : await belongsTo(project);
    const verdicts = listVerdicts(await call.folderInbox())
      .filter((verdict) => (wanted ?? verdict.status) === verdict.status && isWanted(verdict))
      .slice(0, limit);
    say(verdicts.map(call.json ? safeJson : lineOf));
    if (verdicts.length === 0 && !call.json) note("No verdicts.");
    return EXIT.done;
  },
};

/** A project is a name under [projects], a folder in it, or the last part of its root's path. */
async function belongsTo(name: string): Promise<(verdict: Verdict) => boolean> {
  const path = (await loadSettings()).projects[name] ?? resolve(name);
  const real = ignoring([], () => realpathSync(path));
  const roots = real ? [real, findRoot(real)] : [path];
  return ({ root, project }) =>
    project === name || (root !== null && (roots.includes(root) || basename(root) === name));
}

function lineOf(verdict: Verdict): string {
  const paint = paintFor(1);
  const { finished, submitted, project, root, description } = verdict;
  const time = localTime(new Date(Date.parse(finished ?? submitted ?? "") || 0));
  const why = description ? `  "${safe(description.split("\n", 1)[0] ?? "")}"` : "";
  return `${paint("dim", time)} ${headline(verdict, paint)}${why} ${paint("dim", `[${safe(project ?? basename(root ?? "?"))}]`)}`;
}
