import { realpathSync } from "node:fs";
import { listVerdicts, type Verdict } from "@scriptor/inbox";
import { abridge } from "./abridge.js";
import { type Agent, explain } from "./explain.js";
import { newMasker } from "./secrets/mask.js";
import { addAttempts } from "./sources/attempts.js";
import { readCommits } from "./sources/git.js";
import { changeOf, type History, timeOf } from "./sources/record.js";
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
export async function gatherStory(options: StoryOptions): Promise<Story> {
  const { inbox, git: range, since, title, agent, signal } = options;
  const root = options.root === undefined ? undefined : realpathSync(options.root);
  const history: History = {
    inbox,
    applied: listVerdicts(inbox, ["applied"]).reverse(),
    rejected: listVerdicts(inbox, ["quarantine"]).reverse(),
  };
  const commits =
    range === undefined ? [] : await readCommits(history, { root: root ?? process.cwd(), range, since, signal });
  const patches = choose(history, { ...options, root })
    .filter((verdict) => !since || Date.parse(timeOf(verdict)) >= since.getTime())
    .filter(({ id }) => !commits.some(({ evidence }) => evidence?.id === id))
    .map((verdict) => changeOf(history, verdict));
  const changes = [...commits, ...patches];
  if (commits.length > 0 && patches.length > 0) changes.sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  addAttempts(history, changes);

  const mask = newMasker();
  const masked = mask({ title, changes });
  const story: Story = { version: 1, ...masked, changes: masked.changes.map(abridge) };
  return agent && changes.length > 0 ? { ...story, inference: await explain(story, agent, mask, signal) } : story;
}

function choose({ inbox, applied }: History, { ids = [], git, root }: StoryOptions): Verdict[] {
  const unknown = ids.find((id) => !applied.some((verdict) => verdict.id === id));
  if (unknown !== undefined) throw new TomeError(`no landed patch in ${inbox} has the id ${unknown}`);
  if (ids.length > 0 || git !== undefined) return applied.filter(({ id }) => ids.includes(id));
  return applied.filter(
    (verdict) => verdict.status === "applied" && (!root || `${verdict.root}/`.startsWith(`${root}/`)),
  );
}
