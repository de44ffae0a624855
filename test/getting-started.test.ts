import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, startProgram } from "./support/commands.js";
import { makeTree } from "./support/files.js";

const PAGE = readFileSync(new URL("../docs/getting-started.md", import.meta.url), "utf8");
const END = "-- end of block --";

const steady = (text) => text.replace(/\d{8}-\d{6}/g, "DATE-TIME");

test("the getting-started page, followed word for word, prints what it shows", async () => {
  const blocks = [...PAGE.matchAll(/^(`{3,})(sh|console)\n(.*?)^\1$/gms)].map(([, , kind, text]) => ({ kind, text }));
  const script = blocks.map(({ kind, text }) => {
    const typed = [...text.matchAll(/^\$ (.*)/gm)].map(([, line]) => `cat <<'EOF'\n$ ${line}\nEOF\n${line}\n`);
    return `${kind === "sh" ? text : typed.join("")}echo '${END}'\n`;
  });
  const commands = makeTree();
  symlinkSync(bin("scriptor"), join(commands, "scriptor"));
  const env = { PATH: `${commands}:${process.env.PATH}` };
  const { stdout, stderr } = await startProgram("sh", ["-c", script.join("")], { cwd: makeTree(), env }).done;

  const printed = stdout.split(`${END}\n`);
  expect(blocks.filter(({ kind }) => kind === "console")).toHaveLength(4);
  for (const [i, { kind, text }] of blocks.entries()) {
    // "│ …" stands for the rest of a runner's own output.
    const shown = printed[i].replace(/^( +│ ).*\n(\1.*\n| +│\n)*/m, "$1…\n");
    expect(steady(shown), stderr).toBe(kind === "sh" ? "" : steady(text));
  }
});
