import { biome } from "../formatters/biome.js";
import { black, PYTHON } from "../formatters/black.js";
import { clangFormat } from "../formatters/clang-format.js";
import { fromFormatters, fromRule } from "../formatters/custom.js";
import { gofmt } from "../formatters/gofmt.js";
import { isort } from "../formatters/isort.js";
import { prettier } from "../formatters/prettier.js";
import { ruffFixes } from "../formatters/ruff-fixes.js";
import { ruffFormat } from "../formatters/ruff-format.js";
import { rustfmt } from "../formatters/rustfmt.js";
import { yapf } from "../formatters/yapf.js";
import type { Step, Tool } from "../run/tool.js";
import type { FormatOptions } from "../types.js";
import { chosenBecause, GROUNDS } from "./choice.js";
import { inferPythonFormatter } from "./python.js";
import type { Site } from "./site.js";

/** Of two that a project chose for one job, and equally plainly, the first does it. */
const BUILT_IN: Tool[] = [ruffFixes, isort, ruffFormat, black, yapf, prettier, biome, gofmt, rustfmt, clangFormat];

/** The tools for a file, in the order in which they run, among them those whose choice excludes it. */
export function findSteps(site: Site, { rules = [], formatters = [], scope }: FormatOptions): Step[] {
  const [own] = chosenAmong([...rules.map(fromRule), ...fromFormatters(formatters)], site);
  if (own) return [own];
  const chosen = chosenAmong(BUILT_IN, site).sort(byStrength);
  const [fixes, imports, layout] = ["fixes", "imports", "layout"].map((job) =>
    chosen.find(({ tool }) => tool.job === job),
  );
  const always = (tool: Tool): Step => ({ tool, choice: chosenBecause(site, 'format.scope is "file"') });
  let steps = [fixes, imports, layout];
  if (PYTHON.test(site.path)) {
    steps =
      scope === "changed"
        ? [fixes, imports, layout ?? inferPythonFormatter(site, fixes?.choice)]
        : [imports, layout ?? always(black), fixes ?? always(ruffFixes)];
  }
  return steps.filter((step) => step !== undefined);
}

function chosenAmong(tools: Tool[], site: Site): Step[] {
  return tools.flatMap((tool) => {
    const choice = tool.choose(site);
    return choice ? [{ tool, choice }] : [];
  });
}

/** A hook or settings nearer to the file count for more than those further up. */
function byStrength({ choice: a }: Step, { choice: b }: Step): number {
  const arePlain = [a, b].every(({ ground }) => ground === "hook" || ground === "settings");
  return (arePlain && b.folder.length - a.folder.length) || GROUNDS.indexOf(a.ground) - GROUNDS.indexOf(b.ground);
}
