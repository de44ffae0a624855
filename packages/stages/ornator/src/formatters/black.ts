import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { describeFailure, foldersUp } from "@scriptor/subprocess";
import { parserFor } from "@scriptor/syntax";
import { findChoice, type Signs } from "../choose/choice.js";
import { findSettings } from "../choose/settings.js";
import { batching } from "../run/batch.js";
import { runProgram } from "../run/pipe.js";
import type { Call, Output, Tool } from "../run/tool.js";

export const PYTHON = /\.pyi?$/;

const SIGNS: Signs = {
  command: "black",
  settings: ["pyproject.toml#tool.black"],
  hooks: ["black", "black-jupyter"],
  pypi: "black",
  followsTasks: true,
  options: {
    valued:
      /^(-[ltW]|--(line-length|target-version|config|(extend-|force-)?exclude|include|required-version|workers|enable-unstable-feature))$/,
    modes: /^(-[qv]|--(check|diff|color|quiet|verbose))$/,
  },
};

/** Below this many bytes, Black's pool of workers costs more than it saves. */
const SMALL = 20_000;

interface Request {
  content: Uint8Array;
  call: Call;
}

const inBatch = batching<Request, Output>();

export const black: Tool = {
  name: "black",
  job: "layout",
  choose: (site) => (PYTHON.test(site.path) ? findChoice(site, SIGNS) : undefined),
  // Black is slow to start, so one run takes all the files that have the same settings.
  format(content, call) {
    const { session, program, choice, site } = call;
    const folder = findSettings(site, SIGNS.settings)[0]?.folder ?? choice.folder;
    const key = JSON.stringify([
      program,
      choice.args,
      choice.folder,
      folder,
      site.read(join(folder, "pyproject.toml")),
    ]);
    return inBatch(session, key, { content, call }, (requests) => runBlack(requests, folder, call));
  },
};

/** Black gets a folder with only these files, because it applies `exclude` and .gitignore only to what it finds by itself. */
async function runBlack(requests: Request[], folder: string, call: Call): Promise<Output[]> {
  const scratch = call.session.newFolder();
  const { files, named } = layOut(requests, folder, scratch);
  const workers = requests.reduce((size, { content }) => size + content.length, 0) < SMALL ? ["--workers", "1"] : [];
  const running = runProgram(call, ["--quiet", ...workers, scratch, ...named, ...call.choice.args], {
    cwd: foldersUp(call.choice.folder).find(existsSync),
    env: { BLACK_CACHE_DIR: call.session.newFolder() },
  });
  // The parser that checks its output loads while Black starts.
  const [result] = await Promise.all([running, parserFor(call.site.path)]);
  // It exits with 123 when some files failed, and names them.
  const isPartial = result.exitCode === 123 && result.output.includes(scratch);
  return files.map((file) => {
    const complaint = result.output.split("\n").find((line) => line.includes(file));
    if (result.ok || (isPartial && !complaint)) return readFileSync(file);
    return describeFailure({ ...result, output: (complaint ?? result.output).replaceAll(`${scratch}/`, "") });
  });
}

/** Writes the files with their settings. Further contents for one path go elsewhere, and are `named` to Black. */
function layOut(requests: Request[], folder: string, scratch: string): { files: string[]; named: string[] } {
  const pathOf = (real: string): string => join(scratch, relative(folder, real));
  const [files, named] = [new Map<string, Uint8Array>(), [] as string[]];
  const settings = new Map<string, string>();
  for (const [index, { content, call }] of requests.entries()) {
    const { site } = call;
    const isFurther = files.has(pathOf(site.file));
    const file = isFurther ? join(scratch, `scriptor-${index}${extname(site.file)}`) : pathOf(site.file);
    files.set(file, content);
    if (isFurther) named.push(file);
    const ignores = foldersUp(dirname(site.file), folder).map((each) => join(each, ".gitignore"));
    for (const real of [join(folder, "pyproject.toml"), ...ignores]) {
      const text = site.read(real);
      if (text !== undefined) settings.set(pathOf(real), text);
    }
  }
  mkdirSync(join(scratch, ".git"));
  for (const [file, content] of [...files, ...settings]) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return { files: [...files.keys()], named };
}
