import { basename, dirname, resolve } from "node:path";
import { type Call, type Command, EXIT, note, say, sayJson, startProgress, UsageError, write } from "@scriptor/cli-kit";
import { exists, findRealPath, findStats, makeFolder, replaceFile } from "@scriptor/disk";
import { listVerdicts } from "@scriptor/inbox";
import { safe } from "@scriptor/terminal";
import { formatFor, gatherStory, renderStory, type Story, type StoryOptions, writeDecision } from "@scriptor/tome";
import { findPatches } from "../../ids.js";
import { ROOT_FLAG, rootOf } from "../../root.js";
import { parseSince } from "./since.js";

export const tome: Command = {
  args: "[...ids]",
  description:
    "Writes up landed patches, or commits: what changed, why, how it was tested, and what was rejected.\nWithout IDs or --git it takes all that landed in this project.",
  flags: [
    ["--since <date>", "Only changes from then on: 2025-08-25, yesterday, 3d"],
    ["--git <range>", "Take these commits, such as main..HEAD"],
    ROOT_FLAG,
    ["-o, --output <file>", "Write a .md, .html, .docx or .pdf file (default: Markdown on stdout)"],
    ["--title <text>", "The document's title"],
    ["--adr", "Write the project's next numbered decision record"],
    ["--supersedes <n>", "With --adr: link to the record that this one replaces"],
    ["--agent <command>", "Have a model add an explanation and a glossary, marked as inference"],
    ["--audience <level>", "With --agent: beginner, intermediate (default) or advanced"],
    ["--timeout <seconds>", "With --agent: how long it may take (default: 600)"],
  ],
  run: writeTome,
};

const NEEDS = { supersedes: "adr", audience: "agent", timeout: "agent" };

async function writeTome(call: Call): Promise<number> {
  for (const [flag, other] of Object.entries(NEEDS))
    if (call.has(flag) && !call.has(other)) throw new UsageError(`--${flag} needs --${other}`);
  for (const flag of ["git", "agent", "title"])
    if (call.text(flag)?.trim() === "") throw new UsageError(`--${flag} needs a value`);
  const supersedes = call.list("supersedes").map((text) => {
    if (!/^\d+$/.test(text)) throw new UsageError(`--supersedes must be a record's number, not "${text}"`);
    return Number(text);
  });
  const output = call.text("output") === "-" ? undefined : call.text("output");
  const format = output === undefined ? undefined : formatFor(output);
  if (output !== undefined) checkOutput(output);

  const options = await selectionOf(call);
  const progress = startProgress();
  if (options.agent) progress.show("asking the agent");
  const story = await gatherStory(options).finally(progress.stop);
  if (story.changes.length === 0) {
    note(
      `${options.git ? `No commit is in ${options.git}` : "No patch has landed"}${options.since ? " since then" : ""}, so nothing was written.`,
    );
    if (call.json) sayJson(story);
    return EXIT.done;
  }

  const { signal } = options;
  const decision = call.has("adr")
    ? await writeDecision(story, { root: homeOf(call, story), supersedes, copy: format, signal })
    : undefined;
  if (!decision && format === "pdf") progress.show("laying out the PDF", true);
  const bytes = decision ? decision.copy : await renderStory(story, format, signal).finally(progress.stop);
  if (!decision) signal?.throwIfAborted();
  if (output !== undefined && bytes) {
    makeFolder(dirname(resolve(output)));
    replaceFile(findRealPath(output) ?? output, bytes);
  }
  const written = [decision?.path, output].filter((path) => path !== undefined);
  if (call.json) {
    const adr = decision && { number: decision.number, path: decision.path };
    sayJson({
      ...story,
      adr,
      output: output && resolve(output),
      markdown: written.length === 0 ? bytes?.toString() : undefined,
    });
  } else if (written.length > 0) say(written.map((path) => `Wrote ${safe(path)}`));
  else write(1, bytes ?? "");
  return EXIT.done;
}

function checkOutput(path: string): void {
  if (findStats(path)?.isDirectory()) throw new UsageError(`${path} is a folder, not a file`);
  const isRecord = /^(adr[-_]?)?\d+[-_.]/i.test(basename(path)) && /\/(adrs?|decisions)$/.test(dirname(resolve(path)));
  if (isRecord && exists(path))
    throw new UsageError(`${path} is a decision record, and those are never rewritten; use --adr --supersedes N`);
}

async function selectionOf(call: Call): Promise<StoryOptions> {
  const [git, since, command] = [call.text("git"), call.text("since"), call.text("agent")];
  const audience = call.oneOf("audience", ["beginner", "intermediate", "advanced"]);
  const inbox = await call.folderInbox();
  const root = rootOf(call);
  // Outside any project, the record of all is meant.
  const isProject = (): boolean =>
    exists(`${root}/.git`) || listVerdicts(inbox).some((verdict) => `${verdict.root}/`.startsWith(`${root}/`));
  return {
    inbox,
    ids: findPatches(inbox, call.args, ["applied"], root).map(({ id }) => id),
    git,
    since: since === undefined ? undefined : parseSince(since),
    root: git !== undefined || call.has("root") || isProject() ? root : undefined,
    title: call.text("title"),
    agent: command === undefined ? undefined : { command, audience, timeout: call.number("timeout", 0.01) },
    signal: call.signal(),
  };
}

/** A decision is recorded in the project that it changed. */
function homeOf(call: Call, { changes }: Story): string {
  const [root = "", ...others] = new Set(changes.map((change) => change.root));
  if (call.has("root")) return rootOf(call);
  if (others.length === 0 && exists(root)) return root;
  const why = others.length > 0 ? "the changes are to several projects" : "the project's folder is gone";
  throw new UsageError(`${why}; name the one that gets the decision record with --root`);
}
