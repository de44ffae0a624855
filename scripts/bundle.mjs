// Bundles the commands into dist/, so that the packed product has no dependencies.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { precompile } from "./precompile.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const { bin, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const commands = (...names) => Object.fromEntries(names.map((name) => [`${name}-main`, `apps/${name}/src/bin.ts`]));
// Apart, it has only the little of zod that it uses.
const schema = await bundle({ entryPoints: { schema: "packages/core/settings/src/schema.ts" } });
const shared = await bundle({
  entryPoints: {
    ...commands("scriptor", "speculator"),
    "praetor-tester": "packages/remote/praetor/src/praetor-tester.ts",
  },
  splitting: true,
  plugins: [lazilyFrom(schema)],
});
const builds = [
  schema,
  shared,
  // One file with only what it always calls starts faster than the shared chunks do.
  await bundle({ entryPoints: commands("compara"), plugins: [lazilyFrom(schema), lazilyFrom(shared)] }),
  // One file with all that it needs, since `praetor deploy-sensor` sends it to other hosts.
  await bundle({ entryPoints: { sensor: "apps/scriptor/src/commands/fleet/deployed.ts" } }),
];
const chunks = await Promise.all(builds.flatMap(({ outputFiles }) => outputFiles).map(toCommonJs));

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const { path, code } of chunks) writeFileSync(path, code);
const launcher = readFileSync(join(root, "scripts/launcher.cjs"), "utf8");
const writeLaunchers = (compiled) => {
  const code = launcher.replace("COMPILED = []", `COMPILED = ${JSON.stringify(compiled)}`);
  for (const path of Object.values(bin)) writeFileSync(join(root, path), code, { mode: 0o755 });
};
writeFileSync(
  join(dist, "THIRD-PARTY-LICENSES.txt"),
  licences(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
);
copyGrammars();
writeLaunchers([]);
writeLaunchers(precompile(dist));

/** The parser's WebAssembly cannot be part of a script. */
function copyGrammars() {
  const from = join(root, "packages/stages/syntax/node_modules/@vscode/tree-sitter-wasm/wasm");
  const isUsed = (name) => name.endsWith(".wasm") && !/-(ini|regex|powershell)\./.test(name);
  mkdirSync(join(dist, "grammars"));
  for (const name of readdirSync(from).filter(isUsed)) copyFileSync(join(from, name), join(dist, "grammars", name));
}

function bundle(options) {
  return build({
    absWorkingDir: root,
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    conditions: ["scriptor-source", "module"],
    mainFields: ["module", "main"],
    define: { SCRIPTOR_VERSION: JSON.stringify(version) },
    platform: "node",
    target: "node20.19",
    format: "esm",
    bundle: true,
    metafile: true,
    write: false,
    logLevel: "warning",
    ...options,
  });
}

/** A plugin that points each `import()` at the chunk that another build made of it. */
function lazilyFrom({ metafile: { outputs } }) {
  const setup = ({ onResolve, resolve }) =>
    onResolve({ filter: /./ }, async ({ path, kind, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const source = relative(root, (await resolve(path, { kind: "import-statement", resolveDir })).path);
      const chunk = Object.keys(outputs).find((each) => outputs[each].entryPoint === source);
      return chunk && { path: `./${basename(chunk)}`, external: true };
    });
  return { name: "lazily", setup };
}

/** esbuild splits only ES modules, but Node starts CommonJS markedly faster. */
async function toCommonJs({ path, text }) {
  const { code } = await transform(text.replace(/\bvar require = (?=createRequire)/, ""), {
    format: "cjs",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "importMetaUrl" },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
  });
  const url = code.includes("importMetaUrl")
    ? 'const importMetaUrl=require("url").pathToFileURL(__filename).href;'
    : "";
  return { path, code: `"use strict";${url}${code}` };
}

function licences(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  return [...new Set(folders)]
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `== ${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}\n`;
    })
    .sort()
    .join("\n");
}
