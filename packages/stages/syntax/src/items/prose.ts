import { type Item, type ItemReader, itemAt, named, once, repeatable, rootOf } from "./item.js";
import { blocksOf, type Line, linesOf, nestSections } from "./lines.js";

const BULLET = /^(?:[-*+•]|(\d+)[.)])\s/;
const RULE = /^([=\-~^"'`#*+_])\1{2,}$/;
const FENCE = /^(`{3,}|~{3,})/;
/** It stands over the heading that it names. */
const ANCHOR = /^(\.\. _[^:]+:|<a (id|name)=.*<\/a>)$/;
const SENTENCE_WORDS = 6;
const LINK = /^(\[[^\]]+\]|\.\. _[^:]+): \S/;

/** Reads Markdown, reStructuredText and plain text as sections of paragraphs and list entries. */
export function proseReader(name: string): ItemReader {
  const isMarkdown = /\.(md|mdx|markdown)$/i.test(name);
  const isRoll = /^(authors|contributors|thanks)/i.test(name);
  return (text, use) => {
    const levels = new Map<number, number>();
    // Underlines rank in the order in which they first stand.
    const styles = isMarkdown ? ["=", "-"] : [];

    const blockAt = (lines: Line[], at: number): { item: Item; next: number } => {
      const first = lines[at] as Line;
      const until = (isPast: (line: Line, index: number) => boolean): number => {
        let next = at + 1;
        while (next < lines.length && !isPast(lines[next] as Line, next)) next++;
        return next;
      };
      const block = (role: Item["role"], next: number, rest: Partial<Item>): { item: Item; next: number } => ({
        item: itemAt(text, role, first.start, (lines[next - 1] as Line).end, { label: first.text, ...rest }),
        next,
      });
      const fence = isMarkdown || first.text.startsWith("```") ? FENCE.exec(first.text)?.[1] : undefined;
      const skip = Number(ANCHOR.test(first.text) && at + 1 < lines.length);
      const heading = fence ? undefined : headingAt(lines, at + skip, isMarkdown);
      if (heading) {
        const { style, size, title } = heading;
        if (typeof style === "string" && !styles.includes(style)) styles.push(style);
        levels.set(first.start, typeof style === "string" ? styles.indexOf(style) + 1 : style);
        // A release is the same one, whatever its date.
        const label = /\d+(\.\d+)+[\w.-]*/.exec(title)?.[0] ?? title;
        return block("section", at + skip + size, { label, shares: "", type: `heading ${title}` });
      }
      if (fence) {
        const close = until((line) => line.text.startsWith(fence));
        const children = once(() => blocksOf(text, lines.slice(at + 1, close), () => ({ role: "statement" })));
        return block("entry", Math.min(close + 1, lines.length), { type: "code", label: undefined, children });
      }
      if (first.text.startsWith("|")) return block("entry", at + 1, { type: "row", label: first.text.split("|")[1] });
      const link = LINK.exec(first.text)?.[1];
      if (link) return block("key", at + 1, { label: link, names: named(link) });
      const bullet = BULLET.exec(first.text);
      const next = until(
        (line, index) =>
          (line.indent <= first.indent && (line.isApart || line.indent < first.indent || startsBlock(line))) ||
          (line.indent === 0 && headingAt(lines, index, isMarkdown) !== undefined),
      );
      const own = lines.slice(at, next);
      const isRun = (line: Line, i: number): boolean =>
        i === 0 || (!line.isApart && !startsBlock(line) && (bullet !== null || line.indent === first.indent));
      const stop = own.findIndex((line, i) => !isRun(line, i));
      const [run, under] = stop < 0 ? [own, []] : [own.slice(0, stop), own.slice(stop)];
      const isList = !bullet && (isRoll || run.every((line) => standsAlone(line.text)));
      const children = once(() => [
        ...run.map(({ start, end }) => itemAt(text, isList ? "entry" : "statement", start, end, { type: "line" })),
        ...blocksIn(under),
      ]);
      // Where a list counts up, two entries cannot have one number.
      const number = bullet?.[1] && bullet[1] !== "1" && bullet[1] !== "0" ? bullet[1] : undefined;
      const label = number ?? first.text;
      return block("entry", next, { type: bullet ? "bullet" : "paragraph", label, children });
    };

    const blocksIn = (lines: Line[]): Item[] => {
      const items: Item[] = [];
      let [release, intro] = ["", ""];
      for (let at = 0; at < lines.length; ) {
        const { item, next } = blockAt(lines, at);
        const own = text.slice(item.start, item.end);
        // Two lists may each have an entry. But a whole sentence in two places is one that the sides file differently.
        const isSentence = own.split(/\s+/).length > SENTENCE_WORDS;
        if (item.type !== "bullet") intro = item.label ?? "";
        else if (isSentence) item.names = [{ key: own, shown: `"${own.slice(0, 40)}…"`, isFaint: true }];
        else item.names = repeatable([release, intro, own].join("\n"));
        if (item.role === "section" && /^\d/.test(intro)) release = intro;
        items.push(item);
        at = next;
      }
      return items;
    };
    return use(
      rootOf(
        text,
        once(() => nestSections(blocksIn(linesOf(text)), ({ start }) => levels.get(start) ?? 1)),
      ),
    );
  };
}

/** A wrapped paragraph has lines that start in the middle of a sentence. A list without bullets has none. */
const standsAlone = (line: string): boolean => /^(\S+|[\p{Lu}\d].*)$/u.test(line) && !/[,;({]$/.test(line);

const startsBlock = ({ text }: Line): boolean => BULLET.test(text) || /^(```|\|)/.test(text) || LINK.test(text);

/** `style` is a level, or the marks that rule the title. */
function headingAt(
  lines: Line[],
  at: number,
  isMarkdown: boolean,
): { style: number | string; size: number; title: string } | undefined {
  const [first, second, third] = [lines[at] as Line, lines[at + 1], lines[at + 2]];
  const marks = /^(#{1,6}|={1,6}) /.exec(first.text)?.[1];
  if (first.indent > 0) return undefined;
  if (marks) return { style: marks.length, size: 1, title: first.text };
  const ruleOf = (line: Line | undefined): string | undefined =>
    line && !line.isApart && line.indent === 0 ? RULE.exec(line.text)?.[1] : undefined;
  const [over, under] = [RULE.exec(first.text)?.[1], ruleOf(second)];
  if (over && second && !second.isApart && ruleOf(third) === over)
    return { style: over + over, size: 3, title: second.text };
  const isTitle = under && !over && !BULLET.test(first.text) && (!isMarkdown || "=-".includes(under));
  return isTitle ? { style: under, size: 2, title: first.text } : undefined;
}
