import fc from "fast-check";
import { expect, test } from "vitest";
import { block, fenced, outcome } from "./support.js";

const setting = (name, rate) => `    ${name}_rate = ${rate}\n`;
const source = (name, rate) =>
  `import os\n\n\ndef ${name}(load):\n${setting(name, rate)}    return load * ${name}_rate\n\n\ndef idle():\n    return os.name\n`;
const hunk = (name) => ` def ${name}(load):\n-${setting(name, 1)}+${setting(name, 2)}     return load * ${name}_rate\n`;
const diff = (name) => `--- a/${name}.py\n+++ b/${name}.py\n@@ -4,3 +4,3 @@\n${hunk(name)}`;
const definition = (name) => `def ${name}(load):\n${setting(name, 2)}    return load * ${name}_rate\n`;
const call = (name) => ({
  name: "Edit",
  input: { file_path: `${name}.py`, old_string: setting(name, 1), new_string: setting(name, 2) },
});

/** Each makes the same edit to the file of that name. */
const DIALECTS = {
  diff: (name) => fenced("diff", diff(name)),
  "bare diff": diff,
  "search and replace": (name) => `${name}.py\n${fenced("python", block(setting(name, 1), setting(name, 2)))}`,
  "begin patch": (name) => `*** Begin Patch\n*** Update File: ${name}.py\n@@\n${hunk(name)}*** End Patch\n`,
  cline: (name) =>
    `<replace_in_file>\n<path>${name}.py</path>\n<diff>\n------- SEARCH\n${setting(name, 1)}=======\n${setting(name, 2)}+++++++ REPLACE\n</diff>\n</replace_in_file>\n`,
  write: (name) =>
    `<write_to_file>\n<path>${name}.py</path>\n<content>\n${source(name, 2)}</content>\n</write_to_file>\n`,
  json: (name) => fenced("json", `${JSON.stringify(call(name), null, 2)}\n`),
  "json line": (name) => `${JSON.stringify(call(name))}\n`,
  whole: (name) => `${name}.py\n${fenced("python", source(name, 2))}`,
  definition: (name) => `In \`${name}.py\`:\n${fenced("python", definition(name))}`,
  snippet: (name) => fenced(`python:${name}.py`, `# ...\n${definition(name)}# ...\n`),
  pair: (name) =>
    `In ${name}.py, change\n${fenced("python", setting(name, 1))}to\n${fenced("python", setting(name, 2))}`,
};

/** Each spoils the line at some index. */
const DAMAGES = {
  lost: (lines, at) => lines.toSpliced(at, 1),
  doubled: (lines, at) => lines.toSpliced(at, 0, lines[at]),
  "cut short": (lines, at) => lines.with(at, lines[at].slice(0, lines[at].length >> 1)),
  "first character lost": (lines, at) => lines.with(at, lines[at].slice(1)),
  indented: (lines, at) => lines.with(at, `  ${lines[at]}`),
  "upper case": (lines, at) => lines.with(at, lines[at].toUpperCase()),
  "joined to the next": (lines, at) => lines.toSpliced(at, 2, lines.slice(at, at + 2).join("")),
};

const NAMES = ["mill", "cart", "kiln"];
const files = Object.fromEntries(NAMES.map((name) => [`${name}.py`, source(name, 1)]));
const edited = Object.fromEntries(NAMES.map((name) => [`${name}.py`, source(name, 2)]));
const dialects = fc.array(fc.constantFrom(...Object.keys(DIALECTS)), { minLength: 3, maxLength: 3 });
const write = (chosen) => chosen.map((dialect, index) => DIALECTS[dialect](NAMES[index]));
const join = (edits) => edits.join("\nNext.\n\n");

test("a reply in any mix of dialects lands whole", async () => {
  const lands = async (chosen) => void expect(await outcome(files, join(write(chosen)))).toEqual(edited);
  await fc.assert(fc.asyncProperty(dialects, lands), { seed: 15, numRuns: 15 });
});

test("with any one edit damaged, a reply makes all of its edits or none", async () => {
  const isAllOrNone = async (chosen, victim, damage, position) => {
    const edits = write(chosen);
    const lines = edits[victim].trimEnd().split("\n");
    const at = position % lines.length;
    // With another new line, or another name, an edit may be whole and only mean something else.
    const isRenamed = lines[at].includes(".py") && /upper|first/.test(damage);
    fc.pre(!lines[at].includes("rate = 2") && !isRenamed);
    const reply = join(edits.with(victim, `${DAMAGES[damage](lines, at).join("\n")}\n`));
    const result = await outcome(files, reply);
    if (typeof result === "string") return;
    expect(result, reply).toEqual({ ...edited, [`${NAMES[victim]}.py`]: expect.stringContaining("rate = 2") });
  };
  const damages = fc.constantFrom(...Object.keys(DAMAGES));
  await fc.assert(fc.asyncProperty(dialects, fc.nat(2), damages, fc.nat(200), isAllOrNone), { seed: 15, numRuns: 120 });
});
