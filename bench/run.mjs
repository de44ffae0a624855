// `npm run bench [-- NAME…]` runs bench/NAME.bench.mjs: by default `speed`, or `all`.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL(".", import.meta.url));
const known = readdirSync(folder).flatMap((name) => /^(.*)\.bench\.mjs$/.exec(name)?.[1] ?? []);
const asked = process.argv.length > 2 ? process.argv.slice(2) : ["speed"];
const names = asked.includes("all") ? known : asked;
if (!names.every((name) => known.includes(name))) {
  console.error(`the benchmarks are: ${known.join(", ")}, all`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model})`);
for (const name of names) {
  console.log(`\n## ${name}\n\n| Work | Measured | Target | |\n|---|---|---|---|`);
  if (spawnSync(process.execPath, [`${folder}${name}.bench.mjs`], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
