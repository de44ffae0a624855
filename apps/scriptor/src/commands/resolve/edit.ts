import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";

/** Lets the user edit lines of the file at `path`. Undefined if the editor fails or is quit with an error. */
export function editLines(path: string, lines: readonly string[]): string[] | undefined {
  const folder = mkdtempSync(join(tmpdir(), "scriptor-edit-"));
  try {
    // The extension gets the editor's highlighting.
    const file = join(folder, `conflict${extname(path).replace(/[^\w.]/g, "")}`);
    writeFileSync(file, lines.map((line) => `${line}\n`).join(""));
    const editor = process.env.VISUAL || process.env.EDITOR || "vi";
    if (spawnSync("sh", ["-c", `${editor} "$1"`, "sh", file], { stdio: [0, 2, 2] }).status !== 0) return undefined;
    const text = readFileSync(file, "utf8");
    return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
