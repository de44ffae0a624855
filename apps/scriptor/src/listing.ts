// Lists of verdicts on a terminal, where lines must fit and the project of the current folder matters most.
import { basename } from "node:path";
import { headline } from "@scriptor/acta";
import { isTerminal, screenWidth } from "@scriptor/cli-kit";
import type { Verdict } from "@scriptor/inbox";
import { type Paint, safe } from "@scriptor/terminal";
import { currentRoot, isProject } from "./root.js";
import { clip, widthOf } from "./wrap.js";

export const projectNameOf = ({ project, root }: Verdict): string => safe(project ?? basename(root ?? "?"));

export interface Listing {
  isOwn(verdict: Verdict): boolean;
  /** Two columns that go in front of a verdict's line. */
  mark(verdict: Verdict): string;
  /** What explains the marks, if anything must. */
  legend: string[];
}

/** Marks the patches of this project, where a person sees them beside those of others. */
export function markOwn(verdicts: readonly Verdict[], paint: Paint): Listing {
  const root = isTerminal(1) ? currentRoot() : undefined;
  const isOwn = (verdict: Verdict): boolean => verdict.root === root;
  const hasOwn = verdicts.some(isOwn);
  if (root === undefined || verdicts.every(isOwn) || !(hasOwn || isProject(root)))
    return { isOwn: () => false, mark: () => "  ", legend: [] };
  const name = safe(basename(root));
  return {
    isOwn,
    mark: (verdict) => (isOwn(verdict) ? paint("cyan", "* ") : "  "),
    legend: [paint("dim", hasOwn ? `* marks this project, ${name}.` : `None of these is of this project, ${name}.`)],
  };
}

/** A verdict's headline with its project, in two lines where one would not fit the screen. */
export function describeBriefly(verdict: Verdict, paint: Paint): string[] {
  const [room, tag] = [screenWidth() - 2, ` [${projectNameOf(verdict)}]`];
  if (widthOf(headline(verdict) + tag) <= room) return [headline(verdict, paint) + paint("dim", tag)];
  return [
    headline({ ...verdict, message: "" }, paint).replace(/: $/, "") + paint("dim", tag),
    `    ${clip(safe(verdict.message), room - 2)}`,
  ];
}
