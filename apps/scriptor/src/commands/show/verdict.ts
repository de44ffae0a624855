import { renderVerdict } from "@scriptor/acta";
import { fitProse, nextStep } from "@scriptor/cli-kit";
import {
  describeSelection,
  type Located,
  readAttachment,
  readPatchFile,
  type Verdict,
  verdictOf,
} from "@scriptor/inbox";
import type { Settings } from "@scriptor/settings";
import { duration, type Paint, safe, safeLines } from "@scriptor/terminal";
import { markBothAdded } from "./both-added.js";
import { renderDiff } from "./diff.js";
import { facts, holdsOriginals, readWithin, timeOf, WHOLE_FILES } from "./parts.js";

const section = (title: string, lines: readonly string[], paint: Paint): string[] =>
  lines.length > 0 ? ["", paint("bold", title), ...lines] : [];

/** A verdict with all that lies beside it in a folder inbox. */
export function describeRecord(inbox: string, located: Located, limits: Settings["limits"], paint: Paint): string[] {
  const verdict = verdictOf(inbox, located);
  const diffOf = (bytes: Uint8Array | undefined): string[] =>
    bytes ? renderDiff(readWithin(bytes, limits), paint) : [];
  const stored = readPatchFile(located.path, (limits.patch_mib + 1) * 2 ** 20)?.bytes;
  const patch = stored && readWithin(stored, limits);
  const log = readAttachment(inbox, located, "log") && `${located.path.replace(/\.\w+$/, "")}.log`;
  const landed = verdict.files.some(({ bothAdded }) => bothAdded)
    ? readAttachment(inbox, located, "landed")
    : undefined;
  const next = nextStep(verdict);
  return [
    ...describeVerdict({ ...verdict, description: verdict.description ?? patch?.message }, paint, log),
    ...section("The author's changes", patch ? renderDiff(patch, paint) : [], paint),
    ...section("Where both sides added", markBothAdded(verdict, landed && readWithin(landed, limits), paint), paint),
    ...section("The resolution of its conflicts", diffOf(readAttachment(inbox, located, "resolution")), paint),
    ...section("The formatter's changes", diffOf(readAttachment(inbox, located, "formatting")), paint),
    ...(patch && holdsOriginals(patch) && !verdict.origin ? ["", paint("dim", WHOLE_FILES)] : []),
    ...(next && !next.includes("scriptor show") ? ["", next] : []),
  ];
}

/** What the verdict itself tells. `log` is the file with the tests' whole output. */
export function describeVerdict(verdict: Verdict, paint: Paint, log?: string): string[] {
  const { root, project, description, via, finished, submitted, testRun, saved = [] } = verdict;
  const list = (title: string, items: readonly string[] = []): string[] =>
    section(
      title,
      items.map((item) => `  ${safe(item)}`),
      paint,
    );
  return [
    ...fitProse(renderVerdict(verdict, paint)),
    "",
    ...facts({
      Project: root ?? project,
      Why: description,
      Via: via,
      When: timeOf(finished ?? submitted),
      Tests: describeTests(verdict),
      Output: log,
    }),
    ...list(
      "Saved copies",
      saved.map(({ path, copy }) => `${path}: ${copy}`),
    ),
    ...list("Failing tests", testRun?.failures),
    ...list("Tests that failed before too", testRun?.failedBefore),
    ...list("Tests that it removes, renames or skips", testRun?.went),
    ...list("The end of the test output", testRun?.output ? safeLines(testRun.output) : []),
  ];
}

function describeTests({ tests, testRun, flaky, status }: Verdict): string | undefined {
  if (status === "queued" || status === "held") return undefined;
  const batch = testRun && testRun.batch > 1 ? `, in a batch of ${testRun.batch}` : "";
  const part = testRun?.selected
    ? `, ${describeSelection(testRun.selected)}`
    : testRun?.stoppedEarly
      ? ", stopped early"
      : "";
  return `${tests}${flaky ? " on a retry" : ""}${part}${testRun ? ` (${testRun.command}, ${duration(testRun.seconds)}${batch})` : ""}`;
}
