import { extname } from "node:path";
import { explainFormatters, type FormatterUse } from "@scriptor/ornator";
import type { Settings } from "@scriptor/settings";
import { type Finding, ok, warning } from "./finding.js";

/** These get a line even where nothing formats them. */
const LANGUAGES: Record<string, RegExp> = {
  Python: /\.pyi?$/,
  JavaScript: /\.([cm]?js|jsx)$/,
  TypeScript: /\.([cm]?ts|tsx)$/,
  Go: /\.go$/,
  Rust: /\.rs$/,
  C: /\.[ch]$/,
  "C++": /\.(cc|hh|[ch]pp|[ch]xx)$/,
  Java: /\.java$/,
};

const JOBS = { fixes: "applies its lint fixes", imports: "sorts imports", layout: "formats code" };

/** For each language, what would run and why. Languages that fare alike share a line. */
export async function checkFormatters(root: string, files: string[], { format }: Settings): Promise<Finding[]> {
  if (!format.enabled) return [ok("format", "is turned off")];
  const { rule: rules, scope, timeout } = format;
  const explained = await explainFormatters(files, { root, rules, scope, timeout });
  const lines = new Map<string, { finding: Finding; kinds: Set<string> }>();
  for (const [i, path] of files.entries()) {
    const language = Object.keys(LANGUAGES).find((name) => LANGUAGES[name]?.test(path));
    const findings = (explained[i] ?? []).map((use) => findingOf(use, scope));
    if (language && findings.length === 0)
      findings.push(ok("format", "left as written: the project chose no formatter"));
    for (const finding of findings) {
      // What is amiss with a tool is said once, whatever it is chosen for.
      const key = finding.fix ?? finding.message;
      const line = lines.get(key) ?? { finding, kinds: new Set() };
      lines.set(key, line);
      line.kinds.add(language ?? (extname(path) || path));
    }
  }
  if (lines.size === 0) return [ok("format", "no formatter applies to this project's files")];
  return [...lines.values()].map(({ finding, kinds }) => ({
    ...finding,
    message: `${[...kinds].join(", ")}: ${finding.message}`,
  }));
}

function findingOf({ name, location, job, runs, reason, versionClash }: FormatterUse, scope: string): Finding {
  if (runs === "never" || (runs === "in-style" && !location)) return ok("format", `left as written: ${reason}`);
  if (!location)
    return warning("format", `${name} is not installed, but ${reason}`, `install ${name} in the project or on PATH`);
  if (versionClash)
    return warning(
      "format",
      `${name} (${location}) ${versionClash}; ${reason}`,
      `install that version of ${name} in the project`,
    );
  const where =
    runs === "in-style"
      ? "only where the code already has its style"
      : scope === "file"
        ? "in whole files"
        : "on a patch's lines";
  return ok("format", `${name} (${location}) ${JOBS[job]} ${where}: ${reason}`);
}
