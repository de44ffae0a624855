import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** The sandbox's own cache folder. Tools must be able to write to theirs, and what a test writes must not last. */
const PRIVATE_CACHE = "/tmp/.cache";

/** What tools install under the user's cache folder. It cannot be made again without a network. */
const INSTALLED = [
  "node/corepack",
  "pypoetry/virtualenvs",
  "hatch/env",
  "ms-playwright",
  "Cypress",
  "deno/remote",
  "deno/npm",
  "huggingface/hub",
  "torch/hub",
];

/** Variables that say where tools and dependencies are installed, which may be under /tmp. */
const HOMES = [
  ["HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "VIRTUAL_ENV", "JAVA_HOME"],
  ["COREPACK_HOME", "PNPM_HOME", "YARN_GLOBAL_FOLDER", "YARN_CACHE_FOLDER", "PLAYWRIGHT_BROWSERS_PATH"],
  ["CARGO_HOME", "RUSTUP_HOME", "GOROOT", "GOPATH", "GOMODCACHE", "UV_PYTHON_INSTALL_DIR"],
].flat();

const VARIABLES = {
  XDG_CACHE_HOME: PRIVATE_CACHE,
  // The user may have set these to a folder that is read-only here.
  GOCACHE: `${PRIVATE_CACHE}/go-build`,
  UV_CACHE_DIR: `${PRIVATE_CACHE}/uv`,
  npm_config_cache: `${PRIVATE_CACHE}/npm`,
  // These tools would try to download, or to change an environment that is read-only.
  UV_NO_SYNC: "1",
  UV_OFFLINE: "1",
  CARGO_NET_OFFLINE: "true",
};

/** The arguments for bubblewrap that give tools a cache to write to, with what they have installed in it. */
export function mountCaches(): string[] {
  const { XDG_CACHE_HOME: given = "", CARGO_TARGET_DIR: target = "" } = process.env;
  const cache = isAbsolute(given) ? given : join(homedir(), ".cache");
  const hidden = HOMES.flatMap((name) => process.env[name]?.split(":") ?? []).filter((path) =>
    /^\/(tmp|run)\/[^/]/.test(path),
  );
  return [
    ...hidden.map((path) => ["--ro-bind-try", path, path]),
    ...INSTALLED.filter((name) => existsSync(join(cache, name))).map((name) => [
      "--symlink",
      join(cache, name),
      join(PRIVATE_CACHE, name),
    ]),
    ...Object.entries(VARIABLES).map(([name, value]) => ["--setenv", name, value]),
    isAbsolute(target) ? ["--setenv", "CARGO_TARGET_DIR", `${PRIVATE_CACHE}/cargo`] : [],
  ].flat();
}
