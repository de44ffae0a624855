import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type Call, type Command, EXIT, note, paintFor, say, sayJson } from "@scriptor/cli-kit";
import { listVerdicts, type Verdict } from "@scriptor/inbox";
import { type Replay, replayPatch } from "@scriptor/operarius";
import { safe } from "@scriptor/terminal";
import { findPatches } from "../ids.js";
import { skipIfMisconfigured, withPipeline } from "../pipeline.js";

export const replay: Command = {
  args: "[...ids]",
  description:
    "Checks every quarantined patch again, or these, keeping nothing. Exits 1 if a verdict differs from the recorded one.",
  flags: [
    ["--junit <file>", "Write the results as JUnit XML too"],
    ["--accept", "Record the new verdicts, and expect them from now on"],
  ],
  async run(call: Call): Promise<number> {
    const [inbox, accept, junit] = [await call.folderInbox(), call.has("accept"), call.text("junit")];
    const patches =
      call.args.length > 0
        ? findPatches(inbox, call.args, ["quarantine"])
        : listVerdicts(inbox, ["quarantine"]).reverse();
    const results: Replay[] = [];
    for (const { id } of patches) {
      const result = await withPipeline(call, undefined, (options) =>
        replayPatch(id, { ...options, inbox, accept }),
      ).catch((error) => skipIfMisconfigured(id, error));
      if (!result) continue;
      results.push(result);
      const mark = result.differs ? paintFor(1)("red", "✗") : paintFor(1)("green", "✓");
      if (call.json) sayJson({ ...result.verdict, recorded: result.recorded, differs: result.differs });
      else say(`${mark} ${safe(id)} ${safe(explain(result))}`);
    }
    if (junit !== undefined) {
      mkdirSync(dirname(junit), { recursive: true });
      writeFileSync(junit, junitOf(results));
    }
    const differing = results.filter(({ differs }) => differs).length;
    const advice = accept
      ? " The new verdicts are recorded."
      : " If that is right, record it with: scriptor replay --accept";
    note(`${results.length} replayed, ${differing} different.${differing > 0 ? advice : ""}`);
    if (results.length < patches.length) return EXIT.usage;
    return differing > 0 && !accept ? EXIT.rejected : EXIT.done;
  },
};

function explain({ recorded, verdict, differs }: Replay): string {
  const outcome = ({ status, reason }: Pick<Verdict, "status" | "reason">): string =>
    reason ? `${status} (${reason})` : status;
  if (!differs) return `is still ${outcome(verdict)}`;
  const isHole = recorded.reason === "tests-failed" && verdict.status === "verified";
  return `was ${outcome(recorded)}, and is now ${outcome(verdict)}: ${isHole ? "the tests no longer catch it" : verdict.message}`;
}

function junitOf(results: Replay[]): string {
  const quote = (text: string): string =>
    `"${safe(text)
      .replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`)
      .replace(/[\uFFFE\uFFFF]/g, "\uFFFD")}"`;
  const cases = results.map((result) => {
    const { id, root, testRun } = result.verdict;
    const failure = result.differs ? `<failure message=${quote(explain(result))}/>` : "";
    return `    <testcase classname=${quote(root ?? "quarantine")} name=${quote(id)} time="${testRun?.seconds ?? 0}">${failure}</testcase>\n`;
  });
  const counts = `tests="${results.length}" failures="${results.filter(({ differs }) => differs).length}" errors="0"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite name="scriptor replay" ${counts}>\n${cases.join("")}  </testsuite>\n</testsuites>\n`;
}
