/** Each takes its task on stdin, asks nothing, and edits files in the current folder. None is freed from its own guards. */
export const READY_AGENTS: Readonly<Record<string, string>> = {
  claude: "claude --print --permission-mode acceptEdits",
  codex: "codex exec --sandbox workspace-write --skip-git-repo-check -",
  // The copy is a folder that it has never been asked about.
  gemini: 'gemini --approval-mode auto_edit --skip-trust --prompt "Do the task above."',
  // Its stdin is a socket, which cannot be opened by name as a pipe can.
  aider:
    "cat | aider --message-file /dev/stdin --yes-always --no-auto-commits --no-gitignore --no-detect-urls " +
    "--no-check-update --no-show-release-notes --no-show-model-warnings",
};

export const readyCommandFor = (agent: string): string | undefined =>
  Object.hasOwn(READY_AGENTS, agent.trim()) ? READY_AGENTS[agent.trim()] : undefined;
