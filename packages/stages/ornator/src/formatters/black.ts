import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { describeFailure, foldersUp } from "@scriptor/subprocess";
import { type Context, type FormattedFile, runTool, warnOf } from "../formatter.js";

/**
 * Formats files that share the settings in `folder`, in one call. Black gets a folder that mirrors the project,
 * because it applies `exclude` and .gitignore only to files that it finds by itself.
 */
export async function runBlack(files: FormattedFile[], folder: string, context: Context): Promise<void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "scriptor-black-")));
  const mirrorOf = (path: string): string => join(scratch, "project", relative(folder, path));
  const copy = (path: string): void => (existsSync(path) ? copyFileSync(path, mirrorOf(path)) : undefined);
  try {
    mkdirSync(join(mirrorOf(folder), ".git"), { recursive: true });
    copy(join(folder, "pyproject.toml"));
    for (const { path, content } of files) {
      const real = join(context.root, path);
      mkdirSync(dirname(mirrorOf(real)), { recursive: true });
      writeFileSync(mirrorOf(real), content);
      for (const each of foldersUp(dirname(real), folder)) copy(join(each, ".gitignore"));
    }
    // Black's pool of workers costs more than it saves on a few small files.
    const workers = files.reduce((size, { content }) => size + content.length, 0) < 20_000 ? ["--workers", "1"] : [];
    const env = { BLACK_CACHE_DIR: join(scratch, "cache") };
    const result = await context.queue.add(() =>
      runTool(["black", "--quiet", ...workers, mirrorOf(folder)], files[0]?.path ?? "", context, { cwd: folder, env }),
    );
    // It exits with 123 when some files failed, and names them.
    const isPartial = result.exitCode === 123 && result.output.includes(scratch);
    for (const file of files) {
      const mirrored = mirrorOf(join(context.root, file.path));
      const complaint = result.output.split("\n").find((line) => line.includes(mirrored));
      if (result.ok || (isPartial && !complaint)) file.content = readFileSync(mirrored);
      else
        warnOf(
          file,
          "black",
          describeFailure({ ...result, output: (complaint ?? result.output).replaceAll(`${mirrorOf(folder)}/`, "") }),
        );
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
