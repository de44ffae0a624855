import { basename, resolve } from "node:path";
import {
  type Call,
  type Command,
  EXIT,
  isTerminal,
  type Limits,
  limitsFor,
  MIB,
  note,
  overLimit,
  projectOf,
  SEND_FLAGS,
  sayJson,
  send,
  tooLarge,
  UsageError,
  write,
} from "@scriptor/cli-kit";
import { ignoring } from "@scriptor/disk";
import { hasCode, messageOf, ScriptorError } from "@scriptor/errors";
import { idFor, newVerdict } from "@scriptor/inbox";
import { type MakeOptions, makePatch } from "@scriptor/patch-format";
import { projectRootOf, type Revision } from "@scriptor/revision";
import { safeLines } from "@scriptor/terminal";
import { compare } from "./compare.js";

export const compara: Command = {
  args: "<original> <revised>",
  description: "Compares two files or two folders, and queues the difference as a patch. REVISED may be - for stdin.",
  flags: [
    ["-m, --message <text>", "Say why the change is made"],
    ["--stdout", "Print the patch instead of queueing it"],
    ["--new", "Create ORIGINAL, which does not exist yet"],
    ["--delete", "Delete the files that a revised folder lacks"],
    ["--no-base", "Leave the original files' contents out of the patch"],
    ["--force", "Accept comments that look like placeholders"],
    ...SEND_FLAGS,
  ],
  async run(call: Call): Promise<number> {
    if (call.has("stdout") && call.has("wait"))
      throw new UsageError("--stdout queues nothing, so there is nothing to --wait for");
    const [project, original = ""] = [projectOf(call), ...call.args];
    const root = projectRootOf(original);
    const known = { ...(project ? { project } : { root }), description: call.text("message") };
    const [label, limits] = [basename(resolve(original)), await limitsFor(root)];
    try {
      const revision = await compare(call, limits);
      for (const text of revision.notes) note(text);
      if (revision.changes.length === 0) return reportIdentical(call, label, root);
      if (!call.has("stdout")) return await send(call, writeWithin(call, revision, limits), label, known);
      const patch = makePatch(revision.changes, optionsOf(call, revision));
      write(1, isTerminal(1) ? `${safeLines(patch.toString()).join("\n")}\n` : patch);
      return EXIT.done;
    } catch (error) {
      // With --stdout a verdict would end up in the file that is meant for the patch.
      if (call.has("stdout") || !hasCode(error, "too-large")) throw error;
      return tooLarge(call, label, messageOf(error), known);
    }
  },
};

function reportIdentical(call: Call, label: string, root: string): number {
  const same = "the two are identical, so nothing was queued";
  if (call.json && !call.has("stdout")) sayJson(newVerdict(idFor(label), "unchanged", same, { root }));
  else note(`No differences: ${same}.`);
  return EXIT.done;
}

function optionsOf(call: Call, { target, renames }: Revision): MakeOptions {
  const project = projectOf(call);
  const address = project ? { project } : { target };
  return { address, renames, message: call.text("message"), base: !call.has("no-base"), force: call.has("force") };
}

/** The originals only help with a merge, so they are left out if they alone make the patch too large. */
function writeWithin(call: Call, revision: Revision, limits: Limits): Buffer {
  const options = { ...optionsOf(call, revision), maxBytes: limits.patch_mib * MIB };
  const attempt = (base: boolean): Buffer | undefined =>
    ignoring(["too-large"], () => makePatch(revision.changes, { ...options, base }));
  const size = revision.changes.reduce((total, { before }) => total + (before?.content.length ?? 0), 0);
  const whole = attempt(options.base === true);
  const patch = whole ?? (options.base && size > 0 ? attempt(false) : undefined);
  if (!patch) throw new ScriptorError("too-large", overLimit(limits), { hint: "Split the change." });
  if (!whole) note(`With the original files ${overLimit(limits)}, so they are left out, as by --no-base.`);
  return patch;
}
