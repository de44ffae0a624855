import { statSync } from "node:fs";
import {
  type Call,
  type Command,
  EXIT,
  nextStep,
  paintFor,
  readInput,
  say,
  sayJson,
  UsageError,
} from "@scriptor/cli-kit";
import { ignoring } from "@scriptor/disk";
import { glanceAt, type Located, readAttachment, type Verdict, verdictOf } from "@scriptor/inbox";
import { type Patch, readPatch, summarizeFile } from "@scriptor/patch-format";
import { loadSettings, type Settings } from "@scriptor/settings";
import {
  columns,
  duration,
  localTime,
  type Paint,
  renderDiff,
  renderVerdict,
  safe,
  safeLines,
} from "@scriptor/terminal";
import { findPatch } from "../ids.js";

const WHOLE_FILES = "This patch holds the whole original files, secrets and all; compara --no-base leaves them out.";

export const show: Command = {
  args: "<id|file>",
  description: "Shows a verdict with its diff, or what a patch file holds. FILE may be - for stdin.",
  async run(call: Call): Promise<number> {
    const [name = ""] = call.args;
    const { limits } = await loadSettings();
    const isFile = name === "-" || name.includes("/") || ignoring([], () => !statSync(name).isDirectory());
    if (isFile) showFile(call, name, limits);
    else {
      const inbox = await call.folderInbox();
      const located = findPatch(inbox, name);
      if (call.json) sayJson(verdictOf(inbox, located));
      else say(describeRecord(inbox, located, limits, paintFor(1)));
    }
    return EXIT.done;
  },
};

function readWithin(bytes: Uint8Array, { files, file_mib }: Settings["limits"]): Patch {
  return readPatch(bytes, { maxFiles: files, maxUnpackedBytes: file_mib * 2 ** 20 });
}

const holdsOriginals = ({ files }: Patch): boolean => files.some(({ base }) => base !== undefined);

function showFile(call: Call, path: string, limits: Settings["limits"]): void {
  const bytes = readInput(path, limits.patch_mib * 2 ** 20);
  if ("oversize" in bytes)
    throw new UsageError(`${path} is over the limit of ${limits.patch_mib} MiB (limits.patch_mib)`);
  const patch = readWithin(bytes, limits);
  const { dialect, address, created, message, problems, warnings } = patch;
  const paint = paintFor(1);
  if (call.json) {
    const files = patch.files.map((file) => ({ ...summarizeFile(file), hunks: file.hunks.length }));
    sayJson({ dialect, ...address, created, message, files, problems, warnings, originals: holdsOriginals(patch) });
  } else {
    say([
      ...facts({
        Dialect: dialect ?? "none",
        For: address && ("target" in address ? address.target : address.project),
        Made: timeOf(created),
        Why: message,
      }),
      ...problems.map((problem) => `${paint("red", "It cannot be applied:")} ${safe(problem.message)}`),
      ...warnings.map((warning) => `${paint("yellow", "warning:")} ${safe(warning)}`),
      ...(holdsOriginals(patch) ? [WHOLE_FILES] : []),
      "",
      ...renderDiff(patch, paint),
    ]);
  }
}

function describeRecord(inbox: string, located: Located, limits: Settings["limits"], paint: Paint): string[] {
  const verdict = verdictOf(inbox, located);
  const { root, project, description, via, finished, submitted, testRun, saved = [] } = verdict;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ["", paint("bold", title), ...lines] : [];
  const diffOf = (bytes: Uint8Array | undefined): string[] =>
    bytes ? renderDiff(readWithin(bytes, limits), paint) : [];
  const stored = glanceAt(located.path, (limits.patch_mib + 1) * 2 ** 20)?.bytes;
  const patch = stored && readWithin(stored, limits);
  const log = readAttachment(inbox, located, "log") && `${located.path.replace(/\.\w+$/, "")}.log`;
  const next = nextStep(verdict);
  return [
    ...renderVerdict(verdict, paint),
    "",
    ...facts({
      Project: root ?? project,
      Why: description ?? patch?.message,
      Via: via,
      When: timeOf(finished ?? submitted),
      Tests: describeTests(verdict),
      Output: log,
    }),
    ...(patch && holdsOriginals(patch) ? [`  ${paint("dim", WHOLE_FILES)}`] : []),
    ...section(
      "Originals that could not be put back",
      saved.map(({ path, copy }) => `  ${safe(path)}: ${safe(copy)}`),
    ),
    ...section(
      "Failing tests",
      (testRun?.failures ?? []).map((id) => `  ${paint("red", safe(id))}`),
    ),
    ...section(
      "Tests that failed before too",
      (testRun?.failedBefore ?? []).map((id) => `  ${safe(id)}`),
    ),
    ...section(
      "The end of the test output",
      testRun?.output ? safeLines(testRun.output).map((line) => `  ${line}`) : [],
    ),
    ...section("The author's changes", patch ? renderDiff(patch, paint) : []),
    ...section("The resolution of its conflicts", diffOf(readAttachment(inbox, located, "resolution"))),
    ...section("The formatter's changes", diffOf(readAttachment(inbox, located, "formatting"))),
    ...(next && !next.includes("scriptor show") ? ["", next] : []),
  ];
}

function describeTests({ tests, testRun, flaky, status }: Verdict): string | undefined {
  if (status === "queued" || status === "held") return undefined;
  const batch = testRun && testRun.batch > 1 ? `, in a batch of ${testRun.batch}` : "";
  return `${tests}${flaky ? " on a retry" : ""}${testRun ? ` (${testRun.command}, ${duration(testRun.seconds)}${batch})` : ""}`;
}

function timeOf(time: string | undefined): string | undefined {
  return time === undefined || Number.isNaN(Date.parse(time)) ? undefined : localTime(new Date(time));
}

function facts(values: Record<string, string | undefined>): string[] {
  const rows = Object.entries(values).flatMap(([name, value]) =>
    (value ? safeLines(value) : []).map((line, i) => [i === 0 ? name : "", line] as const),
  );
  return columns(rows);
}
