import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Runner } from "../suite.js";

export const cargo: Runner = {
  covers: /\.rs$/,
  find: (folder, root) =>
    existsSync(join(folder, "Cargo.toml")) ? { runner: "cargo", root, folder, command: "cargo test" } : undefined,
};

export const go: Runner = {
  covers: /\.go$/,
  find: (folder, root) =>
    existsSync(join(folder, "go.mod")) ? { runner: "go", root, folder, command: "go test ./..." } : undefined,
};
