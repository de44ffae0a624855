/** What hides brackets in C, Go, Java and Rust: comments, raw and ordinary strings, characters and directives. */
const OPAQUE = new RegExp(
  [
    /\/\/.*|\/\*[\s\S]*?\*\//,
    /"""[\s\S]*?"""|`[^`]*`|\bb?r(?<hashes>#*)"[\s\S]*?"\k<hashes>|\bR"(?<tag>\w*)\([\s\S]*?\)\k<tag>"/,
    /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\.[^'\n]{0,8})'/,
    /^[ \t]*#[ \t]*(?<directive>[a-z]+)(?<argument>(?:\\\r?\n|.)*)/,
    /(?<bracket>[()[\]{}])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Whether each bracket of a source in C, Go, Java or Rust has its partner. Of an `#if`, one branch counts. */
export function bracketsPair(text: string): boolean {
  const open: string[] = [];
  /** For each `#if` that is open: whether the present branch counts, has yet to come, or has been. */
  const branches: ("counts" | "coming" | "done")[] = [];
  for (const { groups = {} } of text.matchAll(OPAQUE)) {
    const { directive, argument = "", bracket } = groups;
    if (directive?.startsWith("if")) branches.push(/^\s*0\b/.test(argument) ? "coming" : "counts");
    else if (directive?.startsWith("el")) branches.push(branches.pop() === "coming" ? "counts" : "done");
    else if (directive === "endif") branches.pop();
    if (!bracket || branches.some((branch) => branch !== "counts")) continue;
    if (!OPENERS[bracket]) open.push(bracket);
    else if (open.pop() !== OPENERS[bracket]) return false;
  }
  return open.length === 0;
}
