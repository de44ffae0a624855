import { execFileSync } from "node:child_process";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect } from "vitest";
import { testWith } from "../../../../test/support/tools.js";
import { formatPatch, nodeProject } from "./support.js";

const SEED = Number(process.env.SEED ?? 20250825);

// Untidy statements. > is one level of indentation, and N a number that the patch changes.
const PYTHON = {
  ending: "py",
  frame: (name, body) => `def ${name}( a,b ):\n${body}`,
  statements: [
    "x=N",
    "s = 'N'; t = ( 1,2 )",
    "call(a,\n     'N',\n     b)",
    "call(a,\n     N,\n     b,)",
    "d = {\n>'a':1,\n>'b':N,\n}",
    "if(a>N): return (a)",
    "for i in (a):\n>if i :\n>>y=N\n>z=i",
    "y = a + \\\n>N",
    "text = '''\n  N (\n    deep\n'''",
    `long = function_name(${"argument_name, ".repeat(6)}N)`,
    "try:\n>pass #N\nexcept (E) :\n>raise",
  ],
  programsOf(texts) {
    const script = "import ast, json, sys; print(json.dumps([ast.dump(ast.parse(t)) for t in json.load(sys.stdin)]))";
    return JSON.parse(execFileSync("python3", ["-c", script], { input: JSON.stringify(texts), maxBuffer: 2 ** 28 }));
  },
};

const JAVASCRIPT = {
  ending: "js",
  frame: (name, body) => `function ${name}( a,b )\n{\n${body}}\n`,
  statements: [
    "x=N;",
    "s = 'N'; t = [ 1,2 ];",
    "call(a,\n     'N',\n     b);",
    "y = N;\n[a,b] = [b,a];",
    "d = {\n>'a':1,\n>b:x=>N\n};",
    "if(a)\n{\n>y=N;\n}\nelse\n{\n>y=0;\n}",
    "y = (a +\n>N) * (b);",
    "text = `\n  N (\n    deep\n`;",
    `long = functionName(${"argumentName, ".repeat(6)}N);`,
  ],
  programsOf: (texts) => texts.map((text) => transformSync(text, { minifyWhitespace: true, minifySyntax: true }).code),
};

/** A file of three functions, and a patch that edits, adds or deletes one statement of the second. */
function patches({ frame, statements }) {
  const body = fc.array(fc.constantFrom(...statements), { minLength: 2, maxLength: 4 });
  const parts = [fc.constantFrom("    ", "  ", "\t"), fc.constantFrom("\n", "\r\n"), fc.tuple(body, body, body)];
  const edit = [fc.constantFrom("edit", "add", "delete"), fc.nat(), fc.constantFrom(...statements)];
  return fc.tuple(...parts, ...edit).map(([indent, end, [first, second, third], action, place, added]) => {
    const write = (name, lines) => {
      const text = `${lines.join("\n").replace(/\bN\b/g, "1").replace(/^/gm, ">")}\n`;
      return frame(
        name,
        text.replace(/^>+/gm, (levels) => indent.repeat(levels.length)),
      ).replaceAll("\n", end);
    };
    const at = place % second.length;
    const fresh = { edit: [second[at].replace(/\bN\b/, "2")], add: [added, second[at]], delete: [] }[action];
    const [head, tail] = [write("first", first), write("third", third)];
    const [before, after] = [second, second.toSpliced(at, 1, ...fresh)].map(
      (lines) => head + write("second", lines) + tail,
    );
    return { head, tail, end, before, after };
  });
}

for (const [tool, language, settings, count] of [
  ["black", PYTHON, { "pyproject.toml": "[tool.black]\n" }, 40],
  ["ruff", PYTHON, { "ruff.toml": "lint.select = []\n[format]\n" }, 40],
  ["biome", JAVASCRIPT, { "biome.json": '{"javascript":{"formatter":{"semicolons":"asNeeded"}}}' }, 40],
]) {
  const needs = language === PYTHON ? [tool, "python3"] : [];
  testWith(...needs)(`${tool} never changes lines far from a patch, or the program (seed ${SEED})`, async () => {
    const cases = fc.sample(patches(language), { seed: SEED, numRuns: count });
    const filesOf = (side) => Object.fromEntries(cases.map((each, i) => [`f${i}.${language.ending}`, each[side]]));
    const { texts, warnings } = await formatPatch(nodeProject({ ...settings, ...filesOf("before") }), filesOf("after"));
    expect(warnings).toEqual([]);
    for (const [i, { head, tail, end }] of cases.entries()) {
      expect([texts[i].slice(0, head.length), texts[i].slice(-tail.length)]).toEqual([head, tail]);
      expect(new Set(texts[i].match(/\r?\n/g))).toEqual(new Set([end]));
    }
    expect(language.programsOf(texts)).toEqual(language.programsOf(cases.map(({ after }) => after)));
    // Leaving every file alone would pass all of the above.
    expect(texts.filter((text, i) => text !== cases[i].after).length).toBeGreaterThan(count / 3);
  });
}
