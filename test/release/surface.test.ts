import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { startProgram } from "../support/commands.js";
import { makeTree } from "../support/files.js";
import { listCommands, listMcpTools } from "./commands.mjs";
import { findPackages } from "./libraries.mjs";

// The routes are held to the release by http-inbox's own tests.
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const checkout = here("../..");
const packages = findPackages(checkout);

/** A release may add to a list of words, such as the methods of placing, so types are compared without those lists. */
const HELPERS = `
type Loose<T> = T extends string ? string
  : T extends Uint8Array | AbortSignal | RegExp | Date | Error | NodeJS.EventEmitter ? T
  : T extends Promise<infer Result> ? Promise<Loose<Result>>
  : T extends (...args: infer Args) => infer Result ? (...args: Loosely<Args>) => Loose<Result>
  : T extends abstract new (...args: infer Args) => infer Result ? abstract new (...args: Args) => Result
  : T extends object ? Loosely<T> : T;
type Loosely<T> = { [Key in keyof T]: Loose<T[Key]> };
/** The lists of words in a type or its fields, which may grow but not shrink. */
type Words<T> = T extends string ? T : T extends object ? { [Key in keyof T]: Extract<T[Key], string> } : never;
declare const given: <T>() => T;
`;

function typeChecks(name, { values, types }, index) {
  const [old, now] = [`old${index}`, `now${index}`];
  const fits = (from, to) => `{ const _: ${to} = given<${from}>(); }`;
  return [
    `import type * as ${old} from "released/${name.replace("@scriptor/", "")}/index";`,
    `import type * as ${now} from ${JSON.stringify(join(packages[name], "dist/index.js"))};`,
    ...values.map((value) => fits(`Loose<typeof ${now}.${value}>`, `Loose<typeof ${old}.${value}>`)),
    ...types.flatMap((type) => [
      fits(`Loose<${now}.${type}>`, `Loose<${old}.${type}>`),
      fits(`Loose<${old}.${type}>`, `Loose<${now}.${type}>`),
      fits(`Words<${old}.${type}>`, `Words<${now}.${type}>`),
      fits(`keyof ${old}.${type}`, `keyof ${now}.${type}`),
    ]),
  ];
}

describe.each(readdirSync(here("fixtures")))("release %s", (release) => {
  const fixtures = here(`fixtures/${release}`);
  const { libraries, commands, mcpTools } = JSON.parse(readFileSync(join(fixtures, "surface.json"), "utf8"));

  test.each(Object.keys(libraries))("%s exports what it did", async (name) => {
    const exported = await import(join(packages[name], "dist/index.js"));
    expect(Object.keys(exported)).toEqual(expect.arrayContaining(libraries[name].values));
  });

  test("a program that was typed against it still compiles", async () => {
    const lines = Object.entries(libraries).flatMap(([name, names], index) => typeChecks(name, names, index));
    const options = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
    const root = makeTree({
      "program.mts": [...lines, HELPERS].join("\n"),
      "tsconfig.json": JSON.stringify({
        compilerOptions: { ...options, typeRoots: [join(checkout, "node_modules/@types")] },
        files: ["program.mts", join(fixtures, "declarations.d.ts")],
      }),
    });
    const { code, stdout } = await startProgram(join(checkout, "node_modules/.bin/tsc"), [], { cwd: root }).done;
    expect(
      code,
      stdout.replace(/^program\.mts\((\d+).*?\)/gm, (_, line) => lines[line - 1]),
    ).toBe(0);
  });

  test("its commands take the arguments and flags that they did", async () => {
    const present = await listCommands(checkout);
    const required = (args) => args.split(" ").filter((word) => /^\w/.test(word)).length;
    for (const [name, { args, flags }] of Object.entries(commands)) {
      expect(present[name]?.flags, name).toEqual(expect.arrayContaining(flags));
      expect(required(present[name].args), name).toBeLessThanOrEqual(required(args));
      expect(present[name].args.length > 0, name).toBe(args.length > 0 || present[name].args.startsWith("["));
    }
  });

  test("its MCP tools take the inputs that they did, and require no others", async () => {
    const present = await listMcpTools(checkout, makeTree());
    const bare = (inputs) => inputs.map((input) => input.replace("!", ""));
    for (const [name, inputs] of Object.entries(mcpTools)) {
      expect(bare(present[name] ?? []), name).toEqual(expect.arrayContaining(bare(inputs)));
      expect(inputs, name).toEqual(expect.arrayContaining(present[name].filter((input) => input.endsWith("!"))));
    }
  });
});
