import { basename, resolve } from "node:path";
import { headline } from "@scriptor/acta";
import {
  type Call,
  type Command,
  EXIT,
  isTerminal,
  note,
  paintFor,
  say,
  screenWidth,
  UsageError,
} from "@scriptor/cli-kit";
import { findRealPath } from "@scriptor/disk";
import { listVerdicts, type Status, type Verdict } from "@scriptor/inbox";
import { findRoot } from "@scriptor/probator";
import { loadSettings } from "@scriptor/settings";
import { localTime, type Paint, safe, safeJson } from "@scriptor/terminal";
import { describeBriefly, markOwn, projectNameOf } from "../listing.js";
import { isUrl, listRemote } from "../record.js";
import { clip } from "../wrap.js";

export const log: Command = {
  description: "Lists past verdicts, newest first. With --json it prints one a line.",
  flags: [
    ["--project <name|dir>", "Only this project's"],
    ["--root <dir>", "The same, by folder"],
    ["--status <status>", "Only those that are applied, unchanged, rejected or held"],
    ["-n, --limit <count>", "Only this many"],
  ],
  async run(call: Call): Promise<number> {
    const status = call.oneOf("status", ["applied", "unchanged", "rejected", "held"]);
    const [limit, paint] = [call.number("limit"), paintFor(1)];
    const verdicts = (await list(call, status, limit))
      .filter((verdict) => (status ? verdict.status === status : verdict.status !== "queued"))
      .slice(0, limit);
    if (call.json) say(verdicts.map(safeJson));
    else if (verdicts.length === 0) note("No verdicts.");
    else say(isTerminal(1) ? forScreen(verdicts, paint) : verdicts.map(lineOf));
    return EXIT.done;
  },
};

async function list(call: Call, status?: Status, limit?: number): Promise<Verdict[]> {
  const [inbox, project] = [await call.inbox(), call.text("project") ?? call.text("root")];
  if (!isUrl(inbox)) {
    const verdicts = listVerdicts(await call.folderInbox());
    return project === undefined ? verdicts : verdicts.filter(await belongsTo(project));
  }
  if (call.has("root"))
    throw new UsageError("a remote inbox knows its projects by name", { hint: "Give --project NAME." });
  // Without a status, those that are still queued would count towards the limit.
  return (await listRemote(call, inbox, { project, status, limit: status && limit })).verdicts;
}

/** A project is a name under [projects], a folder in it, or the last part of its root's path. */
async function belongsTo(name: string): Promise<(verdict: Verdict) => boolean> {
  const path = (await loadSettings()).projects[name] ?? resolve(name);
  const real = findRealPath(path);
  const roots = real ? [real, findRoot(real)] : [path];
  return ({ root, project }) =>
    project === name || (root !== null && (roots.includes(root) || basename(root) === name));
}

const subjectOf = ({ description }: Verdict): string =>
  description ? `"${safe(description.split("\n", 1)[0] ?? "")}"` : "";

function lineOf(verdict: Verdict): string {
  const time = localTime(new Date(Date.parse(verdict.finished ?? verdict.submitted ?? "") || 0));
  const why = subjectOf(verdict);
  return `${time} ${headline(verdict)}${why && `  ${why}`} [${projectNameOf(verdict)}]`;
}

/** The id tells the time. */
function forScreen(verdicts: Verdict[], paint: Paint): string[] {
  const { mark, legend } = markOwn(verdicts, paint);
  const lines = verdicts.flatMap((verdict) => {
    const [first, ...rest] = describeBriefly(verdict, paint);
    const why = clip(subjectOf(verdict), screenWidth() - 4);
    return [mark(verdict) + first, ...rest, ...(why ? [`    ${paint("dim", why)}`] : [])];
  });
  return [...lines, ...legend];
}
