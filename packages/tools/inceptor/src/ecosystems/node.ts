import { join } from "node:path";
import { exists, readJson } from "@scriptor/disk";
import { download } from "./download.js";
import type { Ecosystem, Site } from "./types.js";

const OTHER_MANAGERS = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock" };
const IMPATIENCE = ["--no-audit", "--no-fund", "--fetch-retries=0", "--fetch-timeout=15000"];

export const node: Ecosystem = {
  manifests: ["package.json"],
  installs: ["node_modules", "package-lock.json", ...Object.values(OTHER_MANAGERS), ".yarn"],
  spareTest: { command: "node --test", why: "npm cannot be run, so the tests run with node alone" },
  async install(site: Site): Promise<void> {
    const manifest = readJson<Record<string, unknown>>(join(site.root, "package.json"));
    if (!manifest?.dependencies && !manifest?.devDependencies) return;
    const [other] =
      Object.entries(OTHER_MANAGERS).find(
        ([name, lockfile]) => String(manifest.packageManager).startsWith(name) || exists(join(site.root, lockfile)),
      ) ?? [];
    await download(site, "the dependencies", [other ?? "npm", "install"], other ? [] : IMPATIENCE);
  },
};
