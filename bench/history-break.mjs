import { createHash } from "node:crypto";

// A patch that parses and compiles, and breaks whatever test reaches the file.
const JAVASCRIPT = (text) => `${text}throw new Error("broken");\n`;

const BREAKS = {
  py: (text) => `${text}\n\nraise RuntimeError("broken")\n`,
  js: JAVASCRIPT,
  cjs: JAVASCRIPT,
  mjs: JAVASCRIPT,
  ts: JAVASCRIPT,
  go: (text) => `${text}\nfunc init() { panic("broken") }\n`,
  rs: (text) =>
    text.replace(/^( *)(pub(\(\w+\))? )?fn .*\{$/gm, '$&\n$1    assert!(std::process::id() == 0, "broken");'),
  java: (text) =>
    text.replace(/^(public )?(final )?class [^{]*\{$/m, "$&\n    static { if (true) throw new Error(); }"),
  c: (text) => `${text}\n__attribute__((constructor)) static void broken(void) { __builtin_trap(); }\n`,
};
BREAKS.h = BREAKS.c;

const NOT_PRODUCT = /test|spec\b|bench|example|docs?\/|fuzz|scripts?\/|\bconfig|\.d\.ts$|setup\.py$|migrations|^\./i;

/** The text of a source file, broken; undefined for any other file. */
export function breakFile(path, read) {
  const change = BREAKS[path.split(".").at(-1)];
  if (!change || NOT_PRODUCT.test(path)) return undefined;
  const text = read();
  return change(text) === text ? undefined : change(text);
}

const SLIPS = { " == ": " != ", " != ": " == ", " === ": " !== ", " !== ": " === ", " is None": " is not None" };

/** Source files with one comparison turned round, the same ones in every run. */
export function listSlips(paths, read, count) {
  const slips = paths
    .filter((path) => BREAKS[path.split(".").at(-1)] && !NOT_PRODUCT.test(path))
    .flatMap((path) => {
      const lines = read(path).split("\n");
      return lines.flatMap((line, at) => {
        const found = /^\W*(else |el)?if\b/.test(line) && Object.keys(SLIPS).find((text) => line.includes(text));
        const rank = createHash("sha256").update(`${path}:${at}`).digest("hex");
        return found ? { path, rank, make: () => lines.with(at, line.replace(found, SLIPS[found])).join("\n") } : [];
      });
    });
  const chosen = slips.sort((a, b) => a.rank.localeCompare(b.rank)).slice(0, count);
  return chosen.map(({ path, make }) => ({ path, text: make() }));
}
