import { isCancel, select, text } from "@clack/prompts";
import { defaultOwner, type ProjectOptions } from "@scriptor/inceptor";

/** Asks for what no flag gave. Undefined if the user cancels. */
export async function askForRest(given: ProjectOptions): Promise<ProjectOptions | undefined> {
  // Stdout is for the result alone.
  const output = process.stderr;
  const owner = given.user ?? (await defaultOwner());
  const user = given.user ?? (await text({ output, message: "Who owns it?", placeholder: owner, defaultValue: owner }));
  if (isCancel(user)) return undefined;

  const options = [
    { value: "python", label: "Python", hint: "pytest, Black, Ruff" },
    { value: "node", label: "Node", hint: "node --test, Prettier" },
  ];
  const template = given.template ?? (await select({ output, message: "Which template?", options }));
  if (isCancel(template)) return undefined;

  const agent =
    given.agent ?? (await text({ output, message: "Which command runs your agent?", placeholder: "none yet" }));
  return isCancel(agent) ? undefined : { user, template, agent: agent?.trim() || undefined };
}
