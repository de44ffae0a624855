import { stripVTControlCharacters } from "node:util";
import type { Report } from "../runner.js";
import type { TestCase } from "../suite.js";

const RESULT = /^((?: {4})*)(not )?ok\b(?: +\d+)?(?: +-)? *(.*)$/;
const DIRECTIVE = /(?:^|\s)#\s*(skip|todo|time=)/i;
/** How AVA reports a file that stopped before its tests did. */
const BROKEN_FILE =
  /^(Uncaught exception in|No tests found in|Exiting due to|Unhandled rejection)|exited (with|due to)|process\.exit/;

/**
 * Reads one stream of TAP, or several in a row. With `hasHeadings` each result is an assertion, and belongs to the
 * test that the comment above it names.
 */
export function parseTap(output: string, { hasHeadings }: { hasHeadings: boolean }): Report {
  const text = stripVTControlCharacters(output).replaceAll("\r", "");
  const cases: TestCase[] = [];
  const groups: string[] = [];
  let [heading, results] = ["", 0];
  // Diagnostics are blocks of YAML, and may quote TAP.
  for (const line of text.replace(/^( +)---\n[\s\S]*?^\1\.\.\.$/gm, "").split("\n")) {
    const [, indent, subtest] = /^( *)# Subtest: (.*)/.exec(line) ?? [];
    if (subtest) groups.splice((indent?.length ?? 0) / 4, Number.POSITIVE_INFINITY, subtest);
    else if (hasHeadings && line.startsWith("# SKIP "))
      cases.push({ id: line.slice(7), name: line.slice(7), status: "skipped" });
    else if (hasHeadings && line.startsWith("# ")) heading = line.slice(2);
    const [isResult, depth = "", not, rest = ""] = RESULT.exec(line) ?? [];
    if (!isResult) continue;
    if (depth === "") results++;
    const directive = DIRECTIVE.exec(rest);
    const title = rest.slice(0, directive?.index).trim() || "test";
    const id = [heading, ...groups.slice(0, depth.length / 4), title].filter(Boolean).join(" > ");
    const name = heading || (title.split(" › ").at(-1) ?? title);
    if (directive && directive[1] !== "time=") cases.push({ id, name, status: "skipped" });
    else cases.push({ id, name, status: !not ? "passed" : BROKEN_FILE.test(title) ? "error" : "failed" });
  }
  const plans = [...text.matchAll(/^1\.\.(\d+)/gm)].map(([, count]) => Number(count));
  const streams = text.match(/^TAP version \d+$/gm)?.length ?? 1;
  const isFinished = plans.length >= streams && plans.reduce((sum, count) => sum + count, 0) <= results;
  return { cases, isFinished, isPartial: /^Bail out!/m.test(text) };
}
