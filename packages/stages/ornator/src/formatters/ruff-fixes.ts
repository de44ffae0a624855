import { describeFailure } from "@scriptor/subprocess";
import { findChoice, type Signs } from "../choose/choice.js";
import { stringsIn, valueAt } from "../choose/parse-settings.js";
import { findSettings } from "../choose/settings.js";
import { applyFixes, type Fix } from "../lines/fixes.js";
import { isSame } from "../lines/text.js";
import { rewriteInMirror, runInMirror } from "../run/mirror.js";
import { isText, NOT_TEXT } from "../run/pipe.js";
import type { Call, Output, Tool } from "../run/tool.js";
import { PYTHON } from "./black.js";
import { RUFF_FLAGS, RUFF_OPTIONS } from "./ruff-format.js";

const SIGNS: Signs = {
  command: "ruff check",
  settings: [".ruff.toml#", "ruff.toml#", "pyproject.toml#tool.ruff"],
  hooks: ["ruff", "ruff-check"],
  pypi: "ruff",
  options: RUFF_OPTIONS,
};

/** One fix can make room for another. */
const MOST_ROUNDS = 10;

interface Finding {
  code: string | null;
  fix: (Fix & { applicability: string }) | null;
}

export const ruffFixes: Tool = {
  name: "ruff",
  job: "fixes",
  choose(site) {
    const choice = PYTHON.test(site.path) ? findChoice(site, SIGNS) : undefined;
    // The rules that Ruff has by default differ widely between its versions.
    return choice && { ...choice, needsVersion: rulesUnder(["select"], { site, choice }).length === 0 };
  },
  format(content, call) {
    if (call.before) return fixLines(content, call.before, call);
    return rewriteInMirror(content, call, (file) => checkArgs(["--fix", "--quiet", file], call));
  },
};

async function fixLines(authored: Uint8Array, before: Uint8Array, call: Call): Promise<Output> {
  if (!isText(authored)) return NOT_TEXT;
  const argsFor = (file: string): string[] =>
    checkArgs(["--no-fix", "--no-fix-only", "--output-format=json", file], call);
  let [sound, content] = [authored, authored];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const result = await runInMirror(content, call, argsFor, { maxStdout: 2 ** 26 });
    if (!result.ok) return describeFailure(result);
    const report = result.stdout.toString();
    const findings: Finding[] = report.startsWith("[") ? JSON.parse(report) : [];
    if (findings.some(({ code }) => code === null || code === "invalid-syntax" || code === "E999")) break;
    const fixes = findings.flatMap(({ fix }) => (fix && /^(safe|automatic)$/i.test(fix.applicability) ? [fix] : []));
    [sound, content] = [content, applyFixes(before, content, fixes)];
    if (isSame(sound, content)) break;
  }
  return sound;
}

function checkArgs(args: string[], call: Call): string[] {
  const rules = rulesUnder(["select", "extend-select", "fixable", "extend-fixable"], call);
  const decidesImports = rules.some((code) => code === "ALL" || (code !== "" && "F401".startsWith(code)));
  // The next patch may need an import that is unused now.
  const keepImports = decidesImports ? [] : ["--extend-unfixable", "F401"];
  return ["check", "--exit-zero", ...RUFF_FLAGS, ...keepImports, ...args, ...call.choice.args];
}

/** The rules that the project's settings and its hook list under these keys. */
function rulesUnder(keys: string[], { site, choice }: Pick<Call, "site" | "choice">): string[] {
  const settings = findSettings(site, SIGNS.settings)[0]?.value;
  return keys.flatMap((key) => [
    ...stringsIn([valueAt(settings, key), valueAt(settings, "lint", key)]),
    ...(new RegExp(`--${key}[= ](\\S+)`).exec(choice.args.join(" "))?.[1]?.split(",") ?? []),
  ]);
}
