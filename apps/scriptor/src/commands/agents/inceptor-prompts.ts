import { isCancel, select, text } from "@clack/prompts";
import { READY_AGENTS } from "@scriptor/arc";
import { defaultOwner, type ProjectOptions } from "@scriptor/inceptor";
import { findTool } from "@scriptor/subprocess";

/** Stdout is for the result alone. */
const output = process.stderr;

/** Asks for what no flag gave. Undefined if the user cancels. */
export async function askForRest(given: ProjectOptions): Promise<ProjectOptions | undefined> {
  const owner = given.user ?? (await defaultOwner());
  const user = given.user ?? (await text({ output, message: "Who owns it?", placeholder: owner, defaultValue: owner }));
  if (isCancel(user)) return undefined;

  const options = [
    { value: "python", label: "Python", hint: "pytest, Black, Ruff" },
    { value: "node", label: "Node", hint: "node --test, Prettier" },
  ];
  const template = given.template ?? (await select({ output, message: "Which template?", options }));
  if (isCancel(template)) return undefined;

  const agent = given.agent ?? (await askForAgent());
  return isCancel(agent) ? undefined : { user, template, agent: agent?.trim() || undefined };
}

async function askForAgent(): ReturnType<typeof text> {
  const options = [
    { value: "", label: "None yet" },
    ...Object.keys(READY_AGENTS).map((name) => ({ value: name, hint: findTool(name) ? "installed" : "not installed" })),
    { value: "other", label: "Another command" },
  ];
  const choice = await select({ output, message: "Which agent should scriptor arc run?", options });
  return choice === "other" ? text({ output, message: "Which command runs your agent?" }) : choice;
}
