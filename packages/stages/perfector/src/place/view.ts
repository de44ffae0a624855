/** Where a run of lines was found. `at(i)` is the file's line for line `i` of the run, or -1 for a skipped blank. */
export interface Match {
  start: number;
  end: number;
  at(index: number): number;
}

/** A file's lines under one way of comparing them. */
export interface View {
  key(line: string): string;
  keys: string[];
  positions(key: string): number[];
  /** The run at exactly this line. */
  matchAt(run: string[], start: number): Match | undefined;
  /** Every place of the run, up to `MANY`. */
  find(run: string[], from?: number): Match[];
}

export interface Views {
  lines: string[];
  exact: View;
  /** Ignoring white space. */
  squeezed(): View;
  /** Ignoring white space and blank lines. */
  dense(): View;
  /** The lines that hold a word. */
  withWord(word: string): number[];
}

/** Past this many look-alikes no one of them is clearly the place. */
export const MANY = 200;

/** On a minified line a regular expression spends seconds, since it makes a string of each piece. */
const LONG = 2000;

// Not \s, which would take the bytes 0x85 and 0xa0 out of other characters.
export const squeeze = (line: string): string =>
  line.length > LONG ? squeezeLong(line) : line.replace(/[ \t\r\f\v]+/g, "");
export const isBlank = (line: string | undefined): boolean => line !== undefined && /^[ \t\r\f\v]*$/.test(line);
/** A squeezed line that is more than a brace or a keyword such as "end". */
export const isTelling = (key: string): boolean => key.length > 3;

function squeezeLong(line: string): string {
  const bytes = Buffer.from(line, "latin1");
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte !== 0x20 && (byte < 0x09 || byte > 0x0d)) bytes[length++] = byte;
  }
  return bytes.toString("latin1", 0, length);
}

export function viewsOf(lines: string[]): Views {
  let squeezed: View | undefined;
  let dense: View | undefined;
  let words: Map<string, number[]> | undefined;
  const views: Views = {
    lines,
    exact: plainView(lines, (line) => line),
    squeezed: () => (squeezed ??= plainView(lines.map(squeeze), squeeze)),
    dense: () => (dense ??= denseView(views.squeezed())),
    withWord(word: string): number[] {
      words ??= indexWords(lines);
      return words.get(word) ?? [];
    },
  };
  return views;
}

export const wordsOf = (line: string): Set<string> => new Set(line.slice(0, 400).match(/\w+/g));

function indexWords(lines: string[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [at, line] of lines.entries())
    for (const word of wordsOf(line)) (index.get(word) ?? index.set(word, []).get(word))?.push(at);
  return index;
}

function plainView(keys: string[], key: View["key"]): View {
  let index: Map<string, number[]> | undefined;
  const positions = (wanted: string): number[] => {
    if (!index) {
      index = new Map();
      for (const [at, each] of keys.entries()) (index.get(each) ?? index.set(each, []).get(each))?.push(at);
    }
    return index.get(wanted) ?? [];
  };
  const match = (wanted: string[], start: number): Match | undefined => {
    if (start < 0 || start + wanted.length > keys.length || wanted.at(-1) !== keys[start + wanted.length - 1])
      return undefined;
    return wanted.every((each, i) => keys[start + i] === each)
      ? { start, end: start + wanted.length, at: (i) => start + i }
      : undefined;
  };
  return {
    key,
    keys,
    positions,
    matchAt: (run, start) => match(run.map(key), start),
    find(run: string[], from = 0): Match[] {
      const wanted = run.map(key);
      const counts = wanted.map((each) => positions(each).length);
      const rarest = counts.reduce((best, count, i) => (count < (counts[best] ?? 0) ? i : best), 0);
      const found: Match[] = [];
      for (const at of wanted.length > 0 ? positions(wanted[rarest] ?? "") : []) {
        const each = at - rarest >= from ? match(wanted, at - rarest) : undefined;
        if (each && found.push(each) >= MANY) break;
      }
      return found;
    },
  };
}

function denseView(squeezed: View): View {
  const filled = (keys: string[]): number[] => keys.flatMap((key, i) => (key === "" ? [] : [i]));
  const lineOf = filled(squeezed.keys);
  const inner = plainView(squeezed.keys.filter(Boolean), (key) => key);
  const find = (run: string[], from = 0): Match[] => {
    const keys = run.map(squeeze);
    const rank = new Map(filled(keys).map((index, position) => [index, position]));
    return inner.find(keys.filter(Boolean), firstFrom(lineOf, from)).map(({ start, end }) => ({
      start: lineOf[start] ?? 0,
      end: (lineOf[end - 1] ?? 0) + 1,
      at: (index) => lineOf[start + (rank.get(index) ?? Number.NaN)] ?? -1,
    }));
  };
  return { ...squeezed, find, matchAt: () => undefined };
}

/** The index of the first of these rising numbers that is at least `least`. */
function firstFrom(numbers: number[], least: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? 0) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
