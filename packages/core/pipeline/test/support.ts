import { loadSettings } from "@scriptor/settings";
import { makeTree } from "../../../../test/support/files.js";
import { readJob, runPipeline, withLock } from "../src/index.js";

/** Runs patches through the pipeline, once, with a recorder that is only a list. */
export async function run(root, patches, { settings: over = {}, terms = {}, ...more } = {}) {
  const [records, stages] = [[], []];
  const recorder = { place: "list", save: (_, given) => records.push(...given), folderFor: () => makeTree() };
  const settings = await loadSettings(root, { over });
  const jobs = patches.map((patch, i) =>
    readJob(patch, { id: `p${i}`, terms, submitted: "", source: { name: `p${i}`, identity: "" } }, settings),
  );
  const onEvent = (event) => event.type === "stage" && stages.push(event.stage);
  const verdicts = await withLock(root, { recorder, onEvent }, (tree) =>
    runPipeline({ ...tree, settings, ...more }, jobs),
  );
  return { verdicts, records, stages, ends: verdicts.map(({ status, reason }) => reason ?? status) };
}
