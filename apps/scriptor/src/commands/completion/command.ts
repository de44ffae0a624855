import { type Call, COMMON_FLAGS, type Command, EXIT, say, sayJson, UsageError, write } from "@scriptor/cli-kit";
import { listPatches } from "@scriptor/inbox";
import { type Menu, subcommandsOf } from "../../dispatch.js";
import { type Choices, SHELLS } from "./shells.js";

const SHELL = "[shell]";

/** The command that completes the commands of `menu`. */
export const completionOf = (menu: Menu): Command => ({
  args: SHELL,
  description: "Prints completions for bash, zsh or fish. Load them with: source <(scriptor completion bash)",
  flags: [["--ids", "Print the ids of patches instead, as the completions do"]],
  async run(call: Call): Promise<number> {
    if (call.has("ids")) {
      const inbox = await call.inbox();
      const patches = (["waiting", "held", "quarantine", "applied"] as const).flatMap((place) =>
        listPatches(inbox, place),
      );
      // A shell would expand any other character.
      say(patches.map(({ id }) => id).filter((id) => /^[\w.-]+$/.test(id)));
      return EXIT.done;
    }
    const [shell = ""] = call.args;
    const render = Object.hasOwn(SHELLS, shell) ? SHELLS[shell] : undefined;
    if (!render) throw new UsageError(`name one of these shells: ${Object.keys(SHELLS).join(", ")}`);
    const script = render(await choicesIn("scriptor", menu));
    if (call.json) sayJson({ shell, script });
    else write(1, script);
    return EXIT.done;
  },
});

async function choicesIn(path: string, node: Menu | Command): Promise<Choices[]> {
  const flags = [...(("run" in node && node.flags) || []), ...COMMON_FLAGS].flatMap(
    ([name]) => /--[\w-]+/.exec(name)?.[0] ?? [],
  );
  if ("run" in node)
    return [
      {
        path,
        flags,
        words: node.args === SHELL ? Object.keys(SHELLS) : [],
        takesIds: /\bids?\b/.test(node.args ?? ""),
      },
    ];
  const below = await Promise.all(
    subcommandsOf(node).map(async ({ name, load }) => choicesIn(`${path} ${name}`, await load())),
  );
  return [...below.flat(), { path, flags, words: subcommandsOf(node).map(({ name }) => name), takesIds: false }];
}
