import { messageOf } from "@scriptor/errors";
import type { FormattedFile, SourceFile } from "@scriptor/ornator";
import { blobId, type FileState, isSameState } from "@scriptor/patch-format";
import { PROJECT_FILE, parseProjectSettings } from "@scriptor/settings";
import { enterStage } from "../activity.js";
import { LINK_MODE } from "../tree.js";
import type { Job, Project } from "../types.js";
import { type Draft, isWritten, reject } from "./draft.js";

/** Splitting a batch plans the same files again and again. */
const caches = new WeakMap<Job, Map<string, FormattedFile>>();

export const wantsFormat = ({ settings }: Project, { terms }: Job): boolean =>
  settings.format.enabled && terms.format !== false;

async function formatCached(
  project: Project,
  files: (SourceFile & { job: Job; before?: Uint8Array | null })[],
): Promise<FormattedFile[]> {
  const cacheOf = (job: Job): Map<string, FormattedFile> =>
    caches.get(job) ?? (caches.set(job, new Map()).get(job) as Map<string, FormattedFile>);
  const keyed = files.map((file) => ({ ...file, key: `${blobId(file.content)}${file.path}` }));
  const fresh = keyed.filter(({ job, key }) => !cacheOf(job).has(key));
  if (fresh.length > 0) {
    const { formatFiles } = await import("@scriptor/ornator");
    const { rule: rules, timeout, scope } = project.settings.format;
    const tools = enterStage(project, [...new Set(fresh.map(({ job }) => job))], "formatting");
    const options = { root: project.root, rules, timeout, scope, ...tools };
    const results = await formatFiles(fresh, options);
    for (const [i, { job, key }] of fresh.entries()) cacheOf(job).set(key, results[i] as FormattedFile);
  }
  return keyed.map(({ job, key }) => cacheOf(job).get(key) as FormattedFile);
}

export async function formatOne(project: Project, job: Job, path: string, content: Uint8Array): Promise<Uint8Array> {
  return (await formatCached(project, [{ job, path, content }]))[0]?.content ?? content;
}

/** One file whose contents a draft changes. */
interface Revised {
  draft: Draft;
  path: string;
  before: Uint8Array | null;
  state: FileState;
  formatted?: Uint8Array;
}

/** Formats the files of drafts that share none, all at once, and rejects those that break a file's syntax. */
export async function polish(project: Project, drafts: Draft[]): Promise<Draft[]> {
  const files = drafts.flatMap((draft) =>
    draft.changes.flatMap(({ path, before, after, from }): Revised[] => {
      const origin =
        (draft.changes.find((other) => from !== undefined && other.path === from)?.before ?? before)?.content ?? null;
      return after && after.mode !== LINK_MODE && (!origin || Buffer.compare(origin, after.content) !== 0)
        ? [{ draft, path, before: origin, state: after }]
        : [];
    }),
  );
  const formattable = files.filter(({ draft }) => wantsFormat(project, draft.job));
  const results = await formatCached(
    project,
    formattable.map(({ draft, path, before, state }) => ({ job: draft.job, path, before, content: state.content })),
  );
  for (const [i, file] of formattable.entries()) {
    const { content, warnings } = results[i] as FormattedFile;
    file.draft.verdict.warnings.push(...warnings);
    if (Buffer.compare(content, file.state.content) !== 0) file.formatted = content;
  }
  const errors = await findBroken(
    project,
    files.filter(({ draft }) => draft.job.terms.test !== false),
  );
  for (const file of files) if (file.formatted) adopt(file, file.formatted);
  return drafts.map((draft) => {
    const message = errors.get(draft);
    if (message) return reject(draft, { reason: "syntax", message });
    // The formatter may have undone all of the change.
    return isWritten(draft)
      ? { ...draft, changes: draft.changes.filter(({ before, after }) => !isSameState(before, after)) }
      : draft;
  });
}

function adopt({ draft, path, state }: Revised, content: Uint8Array): void {
  const after = { ...state, content };
  draft.formatting.push({ path, before: state, after });
  for (const change of draft.changes) if (change.path === path) change.after = after;
  for (const file of draft.verdict.files) if (file.path === path) file.formatted = true;
}

async function findBroken(project: Project, files: Revised[]): Promise<Map<Draft, string>> {
  const errors = new Map<Draft, string>();
  if (files.length === 0) return errors;
  const { checkSyntax } = await import("@scriptor/ornator");
  const reformatted = files.filter(({ formatted }) => formatted);
  const reports = await checkSyntax(
    [
      ...files.map(({ path, before, state }) => ({ path, before, after: state.content })),
      ...reformatted.map(({ path, state, formatted }) => ({
        path,
        before: state.content,
        after: formatted ?? state.content,
      })),
    ],
    { root: project.root, timeout: project.settings.format.timeout, signal: project.signal },
  );
  for (const [i, { draft, path, before, state }] of files.entries()) {
    const { status, message } = reports[i] ?? {};
    if (status === "broken") errors.set(draft, `${path} no longer parses: ${message}`);
    else if (status === "invalid" && !before)
      draft.verdict.warnings.push(`the new file ${path} does not parse: ${message}`);
    else if (status === "unchecked" && message)
      draft.verdict.warnings.push(`the syntax of ${path} was not checked: ${message}`);
    // Broken settings would turn away every later patch, also the one that mends them.
    if (path === PROJECT_FILE)
      await parseProjectSettings(state.content, path).catch((error) => errors.set(draft, messageOf(error)));
  }
  for (const [i, file] of reformatted.entries()) {
    if (reports[files.length + i]?.status !== "broken") continue;
    file.formatted = undefined;
    file.draft.verdict.warnings.push(`the formatter's output for ${file.path} does not parse, so it was not used`);
  }
  return errors;
}
