import { messageOf } from "@scriptor/errors";
import type { SyntaxReport } from "@scriptor/ornator";
import { PROJECT_FILE, parseProjectSettings } from "@scriptor/settings";
import { type Outcome, reject, rejectionFor, warn } from "../outcome.js";
import type { Project } from "../types.js";
import { listRevised, type Revised, withFormatted } from "./revised.js";

type Checked = Revised & { report?: SyntaxReport };

/** Rejects the patches that break a file's syntax, and drops any formatting that does. */
export async function checkSyntax(project: Project, outcomes: Outcome[]): Promise<Outcome[]> {
  const files = outcomes.filter(({ job }) => job.terms.test !== false).flatMap(listRevised);
  if (files.length === 0) return outcomes;
  const checked = await check(project, files);
  const judged: Outcome[] = [];
  for (const outcome of outcomes) {
    const own = checked.filter((file) => file.outcome === outcome);
    judged.push(await judge(project, outcome, own));
  }
  return judged;
}

async function check({ root, settings, signal }: Project, files: Revised[]): Promise<Checked[]> {
  const ornator = await import("@scriptor/ornator");
  const sides = files.map(({ path, before, content }) => ({ path, before, after: content }));
  const reports = await ornator
    .checkSyntax(sides, { root, timeout: settings.format.timeout, signal })
    .catch((error) => {
      signal?.throwIfAborted();
      return files.map(({ path }): SyntaxReport => ({ path, status: "unchecked", message: messageOf(error) }));
    });
  return files.map((file, i) => ({ ...file, report: reports[i] }));
}

async function judge(project: Project, outcome: Outcome, files: Checked[]): Promise<Outcome> {
  const isBad = ({ report, before }: Checked): boolean =>
    report?.status === "broken" || (report?.status === "invalid" && !before);
  const bad = new Set(files.filter(isBad).map(({ path }) => path));
  if (outcome.formatting.some(({ path }) => bad.has(path))) return judgeUnformatted(project, outcome, bad);

  const broken = files.find(({ report }) => report?.status === "broken");
  if (broken)
    return reject(outcome, { reason: "syntax", message: `${broken.path} no longer parses: ${broken.report?.message}` });
  try {
    // Broken settings would turn away every later patch, also the one that mends them.
    for (const { path, content } of files) if (path === PROJECT_FILE) await parseProjectSettings(content, path);
  } catch (error) {
    return reject(outcome, rejectionFor(error, "syntax"));
  }
  const warnings = files.flatMap(({ path, report: { status, message } = {} }) => {
    if (bad.has(path)) return `the new file ${path} does not parse: ${message}`;
    return status === "unchecked" && message ? `the syntax of ${path} was not checked: ${message}` : [];
  });
  return warn(outcome, ...warnings);
}

/** Goes back to the author's version of these files, which shows who broke them. */
async function judgeUnformatted(project: Project, outcome: Outcome, paths: ReadonlySet<string>): Promise<Outcome> {
  const kept = outcome.formatting.flatMap(({ path, after }) =>
    after && !paths.has(path) ? [[path, after.content] as const] : [],
  );
  const plain = withFormatted(outcome, new Map(kept));
  const files = await check(project, listRevised(plain));
  const dropped = new Set(outcome.formatting.map(({ path }) => path).filter((path) => paths.has(path)));
  const spoiled = files.filter(({ path, report }) => dropped.has(path) && report?.status === "valid");
  const warnings = spoiled.map(({ path }) => `the formatter's output for ${path} does not parse, so it was not used`);
  return judge(project, warn(plain, ...warnings), files);
}
