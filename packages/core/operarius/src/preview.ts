import { withScriptorErrors } from "@scriptor/errors";
import { type Preview, previewJob } from "@scriptor/pipeline";
import { withProject } from "@scriptor/queue";
import { type EmbedOptions, newJob } from "./apply-patch.js";
import { openRoot, setUp } from "./project.js";

/** Gives `use` a patch as it would land. The project is locked meanwhile, so a copy made there holds no patch under test. */
export function previewPatch<T>(
  patch: Uint8Array | string,
  options: Omit<EmbedOptions, "mode">,
  use: (preview: Preview) => T | Promise<T>,
): Promise<T> {
  return withScriptorErrors(() => {
    const root = openRoot(options.root);
    return withProject(root, options, async (tree) => {
      const project = { ...tree, ...(await setUp(root, options)) };
      return use(await previewJob(project, newJob(patch, { ...options, mode: "plan" }, project.settings)));
    });
  });
}
