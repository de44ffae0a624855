import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { bin, until } from "./commands.js";
import { makeTree } from "./files.js";

/** Runs `scriptor` in a real terminal of 80 by 24, which then shows "exit N". */
export function openTerminal(args, { env = {}, cwd = process.env.TMPDIR } = {}) {
  const socket = join(makeTree(), "tmux");
  const tmux = (...words) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...words], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, VISUAL: "", ...env },
    });
  const command = ["sh", "-c", '"$@"; echo "exit $?"; read line', "sh", process.execPath, bin("scriptor"), ...args];
  tmux("new-session", "-d", "-x", "80", "-y", "24", ...command);
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p");
  const see = (wanted) => until(() => [screen()].find((now) => now.includes(wanted)), screen);
  return {
    /** Waits for a text, and gives the screen. */
    see,
    press: async (keys, wanted) => tmux("send-keys", ...[keys].flat()) || see(wanted),
    /** The screen with its escape sequences. */
    styled: () => tmux("capture-pane", "-p", "-e"),
  };
}
