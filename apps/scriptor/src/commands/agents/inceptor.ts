import { type Call, type Command, EXIT, isTerminal, paintFor, say, sayJson, startProgress } from "@scriptor/cli-kit";
import { checkVacant, createProject, type NewProject, type ProjectOptions } from "@scriptor/inceptor";
import { shellQuote } from "@scriptor/subprocess";
import { safe } from "@scriptor/terminal";

/** As for SIGINT, which a prompt reads as a key. */
const CANCELLED = 130;

export const inceptor: Command = {
  args: "<path>",
  description: "Creates a project that is ready for its first patch, in a new or an empty folder.",
  flags: [
    ["--user <name>", "The owner (default: git's user.name, else your login name)"],
    ["--template <template>", "python (the default), node, or a folder of your own"],
    ["--agent <command>", "The agent for scriptor arc: claude, codex, gemini, aider, or a command"],
    ["-y, --yes", "Ask nothing, and take the defaults"],
  ],
  run: create,
};

async function create(call: Call): Promise<number> {
  const [path = ""] = call.args;
  checkVacant(path);
  const given: ProjectOptions = { user: call.text("user"), template: call.text("template"), agent: call.text("agent") };
  const mayAsk = !call.has("yes") && isTerminal(0) && isTerminal(2);
  const options = mayAsk ? await (await import("./inceptor-prompts.js")).askForRest(given) : given;
  if (!options) return CANCELLED;
  const progress = startProgress();
  const project = await createProject(path, { ...options, signal: call.signal(), onStep: progress.show }).finally(
    progress.stop,
  );
  if (call.json) sayJson(project);
  else say(render(project, options.agent !== undefined));
  return EXIT.done;
}

function render({ root, user, isolation, tests, commit, todo, warnings }: NewProject, hasAgent: boolean): string[] {
  const paint = paintFor(1);
  const commands = (list: string[]): string[] => list.map((command) => `    ${safe(command)}`);
  const enter = `cd ${shellQuote(root)}`;
  const arc = `scriptor arc GOAL.md${hasAgent ? "" : " --agent claude|codex|gemini|aider|COMMAND"}`;
  return [
    `${paint("green", "✓")} Created ${paint("bold", safe(root))} for ${safe(user)}, as commit ${commit.slice(0, 10)}.`,
    ...(tests === "passed" ? [`  Its tests pass ${isolation === "sandbox" ? "in a sandbox" : "in place"}.`] : []),
    ...warnings.map((warning) => `  ${paint("yellow", "warning:")} ${safe(warning)}`),
    ...(todo.length > 0 ? ["  Left to install:", ...commands([[enter, ...todo].join(" && ")])] : []),
    "  Next, land a patch, or let an agent work towards GOAL.md:",
    ...commands([enter, "scriptor apply PATCH", arc]),
  ];
}
