/** `commands` are those that only one ecosystem has. */
export const readme = (commands = ""): string => `# {{name}}

Owner: {{user}}

Changes land through Scriptor, which keeps a patch only once it is formatted and tested.

\`\`\`sh
${commands}scriptor apply change.patch   # land a patch
scriptor arc GOAL.md          # let an agent work towards the goal; see [arc] in scriptor.toml
scriptor mcp                  # serve an agent's host
\`\`\`
`;

/** `check` is the file that `verify` runs. */
export const goal = (source: string, check: string): string => `# Goal

Add a function \`farewell(name)\` beside \`greet\` in \`${source}\`.
\`farewell("world")\` gives \`"Goodbye, world!"\`.

The goal is reached when \`${check}\` passes. That file and this one are the owner's to change.
`;

/** `arc` is the part of that table that depends on the ecosystem. */
export const settings = (arc: string): string => `[test]
# "sandbox" tests each patch in a copy without network, and needs bubblewrap.
# isolation = "in-place"

[arc]
# Any command: it gets the goal on stdin, then edits files or prints a patch.
# agent = "my-agent"
# The goal is reached when this exits with 0.
${arc}
max_iterations = 20
timeout = 600
`;

/** What a user's template gets if it lacks them. */
export const COMMON: Record<string, string> = {
  "README.md": readme(),
  "GOAL.md": "# Goal\n\nSay here what the agent should achieve.\n",
  ".gitignore": ".venv/\nnode_modules/\n__pycache__/\n.pytest_cache/\n.ruff_cache/\n",
  "scriptor.toml": settings('# verify = "./check-goal.sh"\nprotect = ["./GOAL.md"]'),
};
