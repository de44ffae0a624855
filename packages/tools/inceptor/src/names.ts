import { run } from "@scriptor/subprocess";

export interface Names {
  /** For a package's manifest. */
  name: string;
  /** For Python's `import`. */
  module: string;
}

/** The template's own folders, and what its tools import. */
const RESERVED =
  /^(src|tests|goal|py|pytest|pluggy|iniconfig|packaging|pygments|pip|setuptools|black|click|pathspec|ruff)$/;
const IS_TAKEN = `import importlib.util, keyword, sys
sys.exit(not (keyword.iskeyword(sys.argv[1]) or importlib.util.find_spec(sys.argv[1])))`;

/** Names that both ecosystems accept, whatever the folder is called. A module `json` or `class` could not be imported. */
export async function namesFor(folder: string, isPython: boolean): Promise<Names> {
  const plain = folder.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const name = plain.match(/[a-z0-9]+/g)?.join("-") ?? "project";
  const module = name.replaceAll("-", "_").replace(/^(?=\d)/, "project_");
  const isTaken =
    RESERVED.test(module) || (isPython && (await run(["python3", "-IS", "-c", IS_TAKEN, module], { timeout: 60 })).ok);
  return { name, module: isTaken ? `${module}_project` : module };
}
