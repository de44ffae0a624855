import { resolve } from "node:path";
import { siteFinder } from "./choose/site.js";
import { findSteps } from "./choose/steps.js";
import { findVersionClash, locate } from "./run/locate.js";
import { inSession } from "./run/session.js";
import type { FormatOptions } from "./types.js";

export interface FormatterUse {
  name: string;
  /** Where it is installed, if it is. */
  location?: string;
  job: "fixes" | "imports" | "layout";
  /** `in-style`: the project did not choose it, so it runs only on a file that shows its style. */
  runs: "always" | "in-style" | "never";
  reason: string;
  /** Set if it is not of the project's version, in words that follow its name. */
  versionClash?: string;
}

/** The tools that `formatFiles` would run on a file, and where each is installed, if it is. */
export function findFormatters(path: string, options: FormatOptions): { name: string; location?: string }[] {
  const site = siteFinder(resolve(options.root))(path);
  const steps = findSteps(site, options).filter(({ choice }) => choice.ground !== "excluded");
  return [
    ...new Map(steps.map((step) => [step.tool.name, { name: step.tool.name, location: locate(step, site) }])).values(),
  ];
}

/** For each path, the tools that bear on it and why. */
export function explainFormatters(paths: readonly string[], options: FormatOptions): Promise<FormatterUse[][]> {
  const siteOf = siteFinder(resolve(options.root));
  return inSession(paths, options, (path, session) => {
    const site = siteOf(path);
    const uses = findSteps(site, options).map(async (step): Promise<FormatterUse> => {
      const [{ name, job }, { ground, reason }, location] = [step.tool, step.choice, locate(step, site)];
      const runs = ground === "excluded" ? "never" : ground === "inferred" ? "in-style" : "always";
      const versionClash = location && (await findVersionClash({ ...step, site, session, program: location }));
      return { name, location, job, runs, reason, versionClash };
    });
    return Promise.all(uses);
  });
}
