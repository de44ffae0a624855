import { homedir } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { secretsPath } from "./secrets.js";

/** By this line a unit is known to be ours. */
export const SIGNATURE =
  "# Written by `scriptor service install`, which overwrites it. Change it with `systemctl --user edit scriptor`.";

/** A service inherits none of these from the shell that installed it. */
const CARRIED = ["XDG_CONFIG_HOME", "XDG_STATE_HOME"];

/** The systemd user unit that runs `command`, whose first word is an absolute path. */
export function renderUnit(command: readonly string[], { readsSecrets }: { readsSecrets: boolean }): string {
  const { env } = process;
  // Systemd reads this path as a pattern, and without quotes.
  const secrets = secretsPath()
    .replaceAll("%", "%%")
    .replace(/[*?[\\]/g, "\\$&");
  const variables = [
    `PATH=${pathFor(command[0] ?? "", env)}`,
    ...CARRIED.flatMap((name) => (env[name] ? `${name}=${env[name]}` : [])),
  ];
  return `${SIGNATURE}
[Unit]
Description=Scriptor's speculator, which applies, formats and tests the patches in its inbox
StartLimitIntervalSec=0

[Service]
ExecStart=${command.map((word, i) => quote(i === 0 ? word : word.replaceAll("$", "$$$$"))).join(" ")}
${variables.map((variable) => `Environment=${quote(variable)}`).join("\n")}
${readsSecrets ? `EnvironmentFile=-${secrets}\n` : ""}Restart=on-failure
RestartSec=5
# The speculator ends its own tests and restores their files, then exits with 128 + the signal.
KillMode=mixed
SuccessExitStatus=130 143
# A test that is killed for memory fails its patch, and must not stop the speculator.
OOMPolicy=continue

[Install]
WantedBy=default.target
`;
}

/** The user's PATH, less the folders that `npm run` or `npx` added for one project. */
function pathFor(program: string, env: NodeJS.ProcessEnv): string {
  const own = (env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && !/\/node_modules\/(\.bin$|.*node-gyp-bin$)/.test(folder));
  return [
    ...new Set([...own, dirname(program), join(homedir(), ".local/bin"), "/usr/local/bin", "/usr/bin", "/bin"]),
  ].join(delimiter);
}

function quote(word: string): string {
  const text = word.replaceAll("%", "%%");
  if (/^[\w@%+=:,./-]+$/.test(text)) return text;
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[^\P{Cc}\x80-\x9f]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `"${escaped}"`;
}
