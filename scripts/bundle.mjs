// Bundles the commands into dist/, so that the packed product has no dependencies.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const { bin, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const common = {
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
  write: false,
  logLevel: "warning",
};

const [{ outputFiles, metafile }, sensor] = await Promise.all([
  build({
    ...common,
    entryPoints: {
      ...Object.fromEntries(Object.keys(bin).map((name) => [name, `apps/${name}/src/bin.ts`])),
      "praetor-tester": "packages/praetor/src/praetor-tester.ts",
    },
    splitting: true,
    metafile: true,
  }),
  // One file with all that it needs, since `praetor deploy-sensor` sends it to other hosts.
  build({ ...common, entryPoints: { sensor: "apps/scriptor/src/commands/fleet/deployed.ts" } }),
]);

// esbuild splits only ES modules, but Node starts CommonJS markedly faster, so each chunk is converted.
const chunks = await Promise.all(
  [...outputFiles, ...sensor.outputFiles].map(async ({ path, text }) => {
    const { code } = await transform(text, {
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
  }),
);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const { path, code } of chunks) {
  if (basename(path, ".cjs") in bin) writeFileSync(path, `#!/usr/bin/env node\n${code}`, { mode: 0o755 });
  else writeFileSync(path, code);
}
writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), licences());

function licences() {
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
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
