import { appendFileSync, mkdirSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { gitText, type RunOptions, runGit } from "@scriptor/subprocess";
import type { Site } from "./ecosystems/types.js";

async function git({ root, signal }: Site, args: string[], env?: RunOptions["env"]): Promise<string> {
  return gitText(await runGit(args, { cwd: root, signal, env }));
}

async function configured(key: string, cwd?: string): Promise<string> {
  return (await runGit(["config", key], { cwd })).stdout.toString().trim();
}

/** Git's `user.name`, else the login name. */
export async function defaultOwner(): Promise<string> {
  try {
    return (await configured("user.name")) || userInfo().username;
  } catch {
    // In a container the user may have no entry in the password file.
    return process.env.USER || "unknown";
  }
}

export async function startRepository(site: Site): Promise<void> {
  const branch = (await configured("init.defaultBranch", site.root)) || "main";
  await git(site, ["-c", `init.defaultBranch=${branch}`, "init", "--quiet"]);
  // A template's own .gitignore may not know of these.
  mkdirSync(join(site.root, ".git/info"), { recursive: true });
  appendFileSync(join(site.root, ".git/info/exclude"), "/.venv/\n/node_modules/\n");
}

/** Makes the first commit, and gives its id. Where git has no identity, this one commit is the owner's. */
export async function commitAll(site: Site, owner: string, message: string): Promise<string> {
  const { env } = process;
  const name = (await configured("user.name", site.root)) ? undefined : owner;
  const email = (await configured("user.email", site.root)) || env.EMAIL ? undefined : "";
  await git(site, ["add", "--all"]);
  // Signing and hooks may ask questions, which nobody could answer here.
  await git(site, ["-c", "core.hooksPath=/dev/null", "commit", "--quiet", "--no-gpg-sign", "--message", message], {
    GIT_AUTHOR_NAME: env.GIT_AUTHOR_NAME || name,
    GIT_COMMITTER_NAME: env.GIT_COMMITTER_NAME || name,
    GIT_AUTHOR_EMAIL: env.GIT_AUTHOR_EMAIL || email,
    GIT_COMMITTER_EMAIL: env.GIT_COMMITTER_EMAIL || email,
  });
  if (email === "" && !env.GIT_AUTHOR_EMAIL)
    site.warnings.push("git has no user.email, so the first commit has none; set it before you commit");
  return git(site, ["rev-parse", "HEAD"]);
}
