/** What must be known of a tool's options to tell them from the files that a project runs it on. */
export interface Options {
  /** Those whose value may follow as a word of its own. */
  valued: RegExp;
  /** Those that say what to do with the result, as `--check` does. They are not passed on. */
  modes: RegExp;
}

/** Parts the words after a tool's name into the options to pass on, and the files and globs that it is run on. */
export function readArguments(
  words: readonly string[],
  { valued, modes }: Options,
): { args: string[]; targets: string[] } {
  const [args, targets, rest] = [[] as string[], [] as string[], [...words]];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const option = valued.test(word) ? [word, ...rest.splice(0, 1)] : [word];
    if (!word.startsWith("-")) targets.push(word);
    else if (!/^--?$/.test(word) && !modes.test(word.replace(/=.*/s, ""))) args.push(...option);
  }
  return { args, targets };
}

/** For each use of a tool in a shell command, the words after its name. */
export function callsOf(tool: string, command: string): string[][] {
  const calls: string[][] = [];
  let words: string[] | undefined;
  for (const [word] of command.matchAll(/(?:"[^"]*"|'[^']*'|[^\s"'&|;<>])+|[&|;<>\n]/g)) {
    if (/^[&|;<>\n]$/.test(word)) words = undefined;
    else if (words) words.push(word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
    else if (word === tool || word.endsWith(`/${tool}`)) {
      words = [];
      calls.push(words);
    }
  }
  return calls;
}
