import { realpathSync } from "node:fs";
import { withScriptorErrors } from "@scriptor/errors";
import type { Verdict } from "@scriptor/inbox";
import { abridge } from "./abridge.js";
import { type Agent, explain } from "./explain.js";
import { mapInTurns } from "./pace.js";
import { maskAll, newMasker } from "./secrets/mask.js";
import { addAttempts } from "./sources/attempts.js";
import { readCommits } from "./sources/git.js";
import { changeOf, type History, readHistory, timeOf } from "./sources/record.js";
import { type Story, TomeError } from "./story.js";

export interface StoryOptions {
  /** The folder of the inbox that holds the record. */
  inbox: string;
  /** The whole ids of landed patches. Without these or `git`, all that landed are taken. */
  ids?: readonly string[];
  /** A range of commits in `root`, as `git log` takes it. */
  git?: string;
  since?: Date;
  /** The project, whose patches alone are taken unless `ids` names others. */
  root?: string;
  title?: string;
  agent?: Agent;
  signal?: AbortSignal;
}

/** Reads what the record shows about some changes. */
export function gatherStory(options: StoryOptions): Promise<Story> {
  return withScriptorErrors(() => gather(options));
}

async function gather(options: StoryOptions): Promise<Story> {
  const { inbox, git: range, since, title, agent, signal } = options;
  const root = options.root === undefined ? undefined : realpathSync(options.root);
  const history = await readHistory(inbox, signal);
  const commits =
    range === undefined ? [] : await readCommits(history, { root: root ?? process.cwd(), range, since, signal });
  const committed = new Set(commits.map(({ evidence }) => evidence?.id));
  const chosen = choose(history, { ...options, root }).filter(
    (verdict) => !committed.has(verdict.id) && (!since || Date.parse(timeOf(verdict)) >= since.getTime()),
  );
  const patches = await mapInTurns(chosen, (verdict) => changeOf(history, verdict), signal);
  const changes = [...commits, ...patches];
  if (commits.length > 0 && patches.length > 0) changes.sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  await addAttempts(history, changes, signal);

  const masker = newMasker();
  const found = await mapInTurns(changes, masker.found, signal);
  const story: Story = {
    version: 1,
    title: maskAll(masker, title),
    changes: await mapInTurns(found, (change) => abridge(masker.known(change)), signal),
  };
  return agent && changes.length > 0 ? { ...story, inference: await explain(story, agent, masker, signal) } : story;
}

function choose({ inbox, applied }: History, { ids = [], git, root }: StoryOptions): Verdict[] {
  const [wanted, landed] = [new Set(ids), new Set(applied.map(({ id }) => id))];
  const unknown = ids.find((id) => !landed.has(id));
  if (unknown !== undefined)
    throw new TomeError(`no landed patch in ${inbox} has the id ${unknown}`, { hint: "See scriptor log" });
  if (ids.length > 0 || git !== undefined) return applied.filter(({ id }) => wanted.has(id));
  return applied.filter(
    (verdict) => verdict.status === "applied" && (!root || `${verdict.root}/`.startsWith(`${root}/`)),
  );
}
