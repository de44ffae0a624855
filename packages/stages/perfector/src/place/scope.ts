import { widthOf } from "./indent.js";
import { isBlank, squeeze, type Views, wordsOf } from "./view.js";

export interface Scope {
  start: number;
  end: number;
}

const DEFINITION = /\b(?:def|class|function|func|fn|interface|struct) +(\w+)/;

/** The stretches of a file that lie under these anchors, each inside the one before. */
export function findScopes(views: Views, anchors: string[]): Scope[] {
  const { keys } = views.squeezed();
  let scopes: Scope[] = [{ start: 0, end: keys.length }];
  // "Store.load" is two anchors.
  for (const written of anchors.flatMap((each) =>
    /^\w+(\.\w+)+$/.test(each) && views.squeezed().positions(each).length === 0 ? each.split(".") : [each],
  )) {
    const anchor = squeeze(written);
    const inside = (at: number): boolean => scopes.some(({ start, end }) => at >= start && at < end);
    let found = views.squeezed().positions(anchor).filter(inside);
    // An anchor is often just the start of its line, such as "def load".
    const startsLine = (key: string): boolean =>
      key.startsWith(anchor) && !/\w\w/.test(key.slice(anchor.length - 1, anchor.length + 1));
    const words = [...wordsOf(written)];
    const holders = (found.length === 0 ? words : []).map(views.withWord).sort((a, b) => a.length - b.length)[0] ?? [];
    if (found.length === 0) found = holders.filter((at) => startsLine(keys[at] ?? "") && inside(at));
    // Or it is only the name that its line defines.
    const defines = (at: number): boolean => DEFINITION.exec(views.lines[at]?.slice(0, 400) ?? "")?.[1] === words[0];
    if (found.length === 0 && /^\w+(\(\))?$/.test(anchor)) found = holders.filter((at) => inside(at) && defines(at));
    scopes = found.slice(0, 50).map((start) => ({ start, end: blockEnd(views.lines, start) }));
  }
  return scopes;
}

/** Where the indented block under a line ends; the end of the file if that line opens none. */
export function blockEnd(lines: string[], opener: number): number {
  const depth = widthOf(lines[opener] ?? "");
  let isOpen = false;
  for (let at = opener + 1; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (isBlank(line) || /^\s*([{)]|\].*[:{]$)/.test(line)) continue;
    // A comment may be pushed to the margin.
    if (isOpen && /^(#|\/\/)/.test(line)) continue;
    if (widthOf(line) <= depth) return isOpen ? at + Number(/^\s*(\}|end\b)/.test(line)) : lines.length;
    isOpen = true;
  }
  return lines.length;
}

export function isWithin(scopes: Scope[], line: number): boolean {
  return scopes.some(({ start, end }) => line >= start && line <= end);
}
