import { existsSync, readdirSync, readlinkSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { describeFailure, run } from "@scriptor/subprocess";
import { mountCaches } from "./caches.js";
import type { Copy } from "./copy.js";

export interface Sandbox {
  /** The command that runs `command` in the sandbox. Besides the copy and a private /tmp, only `writable` can be written. */
  wrap(command: string[], folder: string, writable?: string): string[];
  /** Where a path of the project is in the copy. */
  locate(path: string): string;
}

// A private /run hides the sockets of the session bus, Docker and the like.
const BASE = [
  ["bwrap", "--unshare-all", "--die-with-parent", "--cap-drop", "ALL"],
  ["--ro-bind", "/", "/", "--dev", "/dev", "--proc", "/proc", "--tmpfs", "/tmp", "--tmpfs", "/run"],
].flat();

/** Why sandboxes do not work on this machine, or undefined if they do. */
export async function checkSandbox(): Promise<string | undefined> {
  const result = await run([...BASE, "true"], { timeout: 20 });
  return result.ok ? undefined : `bubblewrap (bwrap) ${describeFailure(result)}`;
}

/** A sandbox without network, in which a copy made with `share: "mount"` stands at the project's own path. */
export function sandboxFor(copy: Copy): Sandbox {
  const { root } = copy;
  // What the project or its tools keep under /tmp or /run stays readable.
  const needed = [root, ...(process.env.PATH ?? "").split(delimiter)].flatMap(
    (path) => /^\/(tmp|run)\/[^/]+/.exec(path)?.[0] ?? [],
  );
  const mounts = [
    ...[...new Set(needed)].flatMap((path) => ["--ro-bind-try", path, path]),
    ...mountCaches(),
    ...mountCopy(copy),
  ];
  return {
    wrap: (command, folder, writable) => [
      ...BASE,
      ...mounts,
      ...(writable ? ["--bind", writable, writable] : []),
      ...["--setenv", "TMPDIR", "/tmp", "--chdir", folder, "--"],
      ...command,
    ],
    locate: (path) => join(copy.path, relative(root, path)),
  };
}

/**
 * What to put before a command so that, for it alone, a copy made with `share: "mount"` stands at the project's own
 * path. This confines nothing: the network and the rest of the disk are as usual.
 */
export function standInFor(copy: Copy): string[] {
  return ["bwrap", "--die-with-parent", "--dev-bind", "/", "/", ...mountCopy(copy), "--chdir", copy.root, "--"];
}

function mountCopy({ root, path, shared }: Copy): string[] {
  return ["--bind", path, root, ...shared.flatMap((folder) => mountShared(join(root, folder)))];
}

const CACHES = [".cache", ".vite", ".vite-temp"];

/** Mounts a folder of dependencies read-only, with room for the caches that test runners write there. */
function mountShared(folder: string): string[] {
  const needsNewCache =
    ["vite", "vitest"].some((name) => existsSync(join(folder, name))) && !existsSync(join(folder, ".vite-temp"));
  if (!needsNewCache) {
    return [
      "--ro-bind",
      folder,
      folder,
      ...CACHES.map((name) => join(folder, name))
        .filter(existsSync)
        .flatMap((cache) => ["--tmpfs", cache]),
    ];
  }
  // A read-only mount has no place for a new folder, so each entry is mounted by itself.
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !CACHES.includes(name))
    .reduce(
      (args, entry) => {
        const path = join(folder, entry.name);
        args.push(...(entry.isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : ["--ro-bind", path, path]));
        return args;
      },
      ["--tmpfs", folder],
    );
}
