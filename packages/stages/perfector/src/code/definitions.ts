import type { Definition } from "@scriptor/syntax";
import type { Edit } from "../document.js";
import { isBlank, squeeze, wordsOf } from "../place/view.js";
import { byPosition } from "../revision.js";
import type { Fragment } from "./fragment.js";
import { findAttached, isCloser, isComment, nextFilled } from "./lines.js";
import { findNamesake, findSameSource } from "./namesakes.js";
import {
  ambiguous,
  conflict,
  isMiss,
  type Miss,
  type Placing,
  saysWhole,
  type Target,
  type Window,
} from "./placing.js";
import { commentsOver, replaceDefinition, shiftTo } from "./replace-definition.js";

/** A definition of a block, and the one of the file that it stands for. */
export interface Pairing {
  fresh: Definition;
  old?: Definition;
}

export interface Defined extends Placing {
  pairings: Pairing[];
}

/** Replaces the file's definitions by those of the same name. A new one goes beside its neighbour in the block. */
export function placeDefinitions(target: Target, fragment: Fragment, window: Window): Defined | Miss | undefined {
  const { views, outliner } = target;
  const all = outliner?.flatten(outliner.outline(views.lines)?.definitions ?? []) ?? [];
  return placeAmong(
    target,
    fragment,
    all.filter(({ start, end }) => start >= window.start && end <= window.end),
    window.likely,
  );
}

function placeAmong(
  target: Target,
  fragment: Fragment,
  candidates: Definition[],
  likely?: Window["likely"],
): Defined | Miss | undefined {
  const pairings: Pairing[] = [];
  for (const fresh of fragment.definitions) {
    const old =
      fresh.kind === "import"
        ? findSameSource(
            fresh,
            candidates.filter(({ kind, scope }) => kind === "import" && scope.length === 0),
          )
        : findNamesake(target, fragment.lines, fresh, candidates, likely);
    if (isMiss(old)) return old;
    if (old && pairings.some((each) => each.old === old)) return ambiguous(`it defines ${fresh.name} twice`);
    pairings.push({ fresh, old });
  }
  const olds = pairings.flatMap(({ old }) => (old && old.kind !== "import" ? old : []));
  if (olds.length === 0) return undefined;
  const edits: Edit[] = [];
  for (const { fresh, old } of pairings) {
    const result = old ? revise(target, fragment, fresh, old) : insert(target, fragment, fresh, pairings, candidates);
    if (isMiss(result)) return result;
    edits.push(...result);
  }
  const [start, end] = [Math.min(...olds.map((old) => old.start)), Math.max(...olds.map((old) => old.end))];
  return { edits: edits.sort(byPosition), pairings, start, end };
}

/** Whether all of a fragment is definitions, comments and lines that the file has. */
export function isOnlyDefinitions(
  { views }: Target,
  { lines, definitions }: Fragment,
  from = 0,
  to = lines.length,
): boolean {
  return lines.slice(from, to).every((line, index) => {
    const isInside = definitions.some(({ start, end }) => from + index >= start && from + index < end);
    return (
      isInside ||
      isBlank(line) ||
      isComment(line) ||
      isCloser(line) ||
      views.squeezed().positions(squeeze(line)).length > 0
    );
  });
}

function revise(target: Target, fragment: Fragment, fresh: Definition, old: Definition): Edit[] | Miss {
  if (fresh.kind === "import") {
    const covers = (a: Definition, b: Definition): boolean =>
      b.name.match(/\w+/g)?.every((word) => a.name.match(/\w+/g)?.includes(word)) === true;
    if (covers(old, fresh)) return [];
    if (!covers(fresh, old))
      return ambiguous(`"${fresh.name}" may add to the import at line ${old.start + 1}, or replace it`);
  }
  const omitted = old.members.filter(({ name }) => !fresh.members.some((member) => member.name === name));
  const said = wordsOf(target.code.intro);
  const isMeantToGo =
    omitted.every(({ name }) => said.has(name)) &&
    /\b(remov|delet|drop|renam|without|no longer)/i.test(target.code.intro);
  const isOpen = fragment.isOpen && fresh === fragment.definitions.at(-1);
  const isBehaviour = ({ kind }: Definition): boolean => kind === "function" || kind === "container";
  const isComplete = old.members.some(isBehaviour)
    ? omitted.length === 0 || isMeantToGo || saysWhole(target.code)
    : true;
  if (fresh.kind !== "container" || (isComplete && !isOpen))
    return replaceDefinition(target, fragment.lines, fresh, old);

  // A class that lacks most of its members is only there to say where the others belong.
  const inner = { lines: fragment.lines, definitions: fresh.members, isOpen };
  const isFrame =
    (isOpen || omitted.length * 2 >= old.members.length) &&
    !/\b(replace|rewrite) (the |this )?(\S+ )?(class|impl|struct|module)\b/i.test(target.code.intro) &&
    isOnlyDefinitions(target, inner, fresh.start, fresh.end);
  const merged = isFrame ? placeAmong(target, inner, old.members) : undefined;
  const doubt = ambiguous(
    `its ${old.name} lacks ${omitted[0]?.name ?? "some lines"}, which may be left out or meant to go`,
  );
  return isMiss(merged) ? merged : (merged?.edits ?? doubt);
}

function insert(
  target: Target,
  { lines }: Fragment,
  fresh: Definition,
  pairings: Pairing[],
  candidates: Definition[],
): Edit[] | Miss {
  const file = target.views.lines;
  const index = pairings.findIndex((each) => each.fresh === fresh);
  const isImport = fresh.kind === "import";
  const isNeighbour = ({ old }: Pairing): boolean => old !== undefined && (old.kind === "import") === isImport;
  const [previous, next] = [
    pairings.slice(0, index).findLast(isNeighbour),
    pairings.slice(index + 1).find(isNeighbour),
  ];
  const lastImport = candidates.findLast(({ kind, scope }) => kind === "import" && scope.length === 0);
  const above = previous?.old ?? (isImport && !next ? lastImport : undefined);
  const beside = above ?? next?.old ?? (isImport ? candidates.find(({ scope }) => scope.length === 0) : undefined);
  const model = previous ?? next;
  const hasMoved =
    model?.old &&
    fresh.kind !== "function" &&
    !isImport &&
    model.old.scope.length > 0 &&
    !/^\s/.test(lines[fresh.header] ?? "");
  if (!beside || hasMoved) return conflict(`nothing says where ${fresh.name} goes`);
  const start = fresh.start - commentsOver(lines, fresh).length;
  const own = shiftTo(lines.slice(start, fresh.end), lines[fresh.header] ?? "", file.slice(beside.header, beside.end));
  const isAmongImports = isImport && beside.kind === "import";
  const blanks = isAmongImports
    ? 0
    : above
      ? start - 1 - nextFilled(lines, start - 1, -1)
      : nextFilled(lines, fresh.end) - fresh.end;
  const spacing = Array<string>(blanks).fill("");
  const at = above ? above.end : isAmongImports ? beside.start : findAttached(file, beside.start);
  return [{ start: at, end: at, lines: above ? [...spacing, ...own] : [...own, ...spacing] }];
}
