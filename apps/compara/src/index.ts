import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type Call,
  type Command,
  EXIT,
  isTerminal,
  note,
  projectOf,
  readInput,
  SEND_FLAGS,
  sayJson,
  send,
  UsageError,
  write,
} from "@scriptor/cli-kit";
import { idFor, newVerdict } from "@scriptor/inbox";
import { makePatch } from "@scriptor/patch-format";
import { compareFile, compareFolders, type Revision } from "@scriptor/revision";
import { safeLines } from "@scriptor/terminal";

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
    const [project, message, label] = [projectOf(call), call.text("message"), basename(resolve(call.args[0] ?? ""))];
    const { root, target, changes, notes } = await compare(call);
    for (const text of notes) note(text);
    if (changes.length === 0) {
      const same = "the two are identical, so nothing was queued";
      if (call.json && !call.has("stdout")) sayJson(newVerdict(idFor(label), "unchanged", same, { root }));
      else note(`No differences: ${same}.`);
      return EXIT.done;
    }
    const patch = makePatch(changes, {
      address: project ? { project } : { target },
      message,
      base: !call.has("no-base"),
      force: call.has("force"),
    });
    if (!call.has("stdout"))
      return send(call, patch, label, project ? { project, description: message } : { root, description: message });
    write(1, isTerminal(1) ? `${safeLines(patch.toString()).join("\n")}\n` : patch);
    return EXIT.done;
  },
};

async function compare(call: Call): Promise<Revision> {
  const [original = "", revised = ""] = call.args;
  if (original === "-" || original === "")
    throw new UsageError("ORIGINAL must be the file or folder that is to change");
  const [old, fresh] = [original, revised].map((path) =>
    path === "-" ? undefined : statSync(path, { throwIfNoEntry: false }),
  );
  if (!old && !call.has("new")) throw new UsageError(`${original} does not exist; to create it, give --new`);
  if (!fresh && revised !== "-") throw new UsageError(`${revised} does not exist`);
  const areFolders = fresh?.isDirectory() === true;
  if (old && old.isDirectory() !== areFolders)
    throw new UsageError(`${areFolders ? revised : original} is a folder, so the other must be one too`);
  if (old && !areFolders && !old.isFile()) throw new UsageError(`${original} is not a regular file`);
  return areFolders
    ? compareFolders(original, revised, { delete: call.has("delete") })
    : compareFile(original, readInput(revised));
}
