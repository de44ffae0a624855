import { spawn } from "node:child_process";
import { hasCode, ScriptorError } from "@scriptor/errors";

/** A machine, as the system's ssh reaches it. */
export interface Host {
  /** USER@HOST, or a name from the user's ssh settings. */
  target: string;
  /** The absolute path of a private key. */
  key?: string;
  port?: number;
}

export interface SshOptions {
  signal?: AbortSignal;
  /** Gives up after this many seconds, and never prompts. */
  unattended?: number;
}

/** Letters, digits and the punctuation of names and addresses. An ssh setting may paste the rest into a shell. */
export function isTarget(text: string): boolean {
  return /^(\w[\w.@+-]*@)?([\w:][\w.:%-]*|\[[\da-f:.]+\])$/i.test(text);
}

/** Marks a script's answer among whatever the host's start-up files print. */
export const ANSWER = "scriptor-answer:";
const MAX_OUTPUT = 2 ** 20;
const SSH_FAILED = 255;

/** Runs an sh script on a host, and gives the JSON that it prints after `ANSWER`. */
export async function askHost<T>(host: Host, script: string, options: SshOptions = {}): Promise<T> {
  const { code, stdout, stderr } = await runSsh(host, script, options);
  options.signal?.throwIfAborted();
  const answer = stdout.split("\n").findLast((line) => line.startsWith(ANSWER));
  if (code === 0 && answer) return JSON.parse(answer.slice(ANSWER.length));
  // An indented line is the hint of the error above it.
  const lines = stderr.trim().split(/\s*\n(?=\S)/);
  const detail =
    lines
      .slice(code === SSH_FAILED ? -2 : -1)
      .join(" ")
      .replace(/\s*\n\s*/g, ". ") || "it gave no answer";
  if (code !== null && code !== SSH_FAILED)
    throw new ScriptorError("remote-failed", `${host.target}: ${detail}`, { hint: "Mend that on the host." });
  const message = code === null ? `${host.target} did not answer in time` : `ssh to ${host.target} failed: ${detail}`;
  throw new ScriptorError("unreachable", message, { hint: `Check that this works: ssh ${host.target}` });
}

function runSsh(
  { target, key, port }: Host,
  script: string,
  { signal, unattended }: SshOptions,
): Promise<{ code: number | null; stdout: string; stderr: string }> {
  if (!isTarget(target)) throw new TypeError(`"${target}" is not USER@HOST`);
  const args = [
    // As with scp, what the settings ask for in a login session is not wanted here.
    ...["-T", "-o", "RemoteCommand=none", "-o", "ClearAllForwardings=yes"],
    ...(unattended ? ["-o", "BatchMode=yes"] : []),
    ...(key === undefined ? [] : ["-i", key]),
    ...(port === undefined ? [] : ["-p", String(port)]),
    // The script goes to stdin, since the command is read by the login shell, which may be fish or csh.
    ...["--", target.replace(/[[\]]/g, ""), "sh -s"],
  ];
  // It stays in this process's session, where it can ask on the terminal about a host key or for a password.
  const child = spawn("ssh", args, { signal, timeout: unattended && unattended * 1000 });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text: string) => {
      output[name] = (output[name] + text).slice(-MAX_OUTPUT);
    });
  }
  // In braces, a script that is cut off does not run at all.
  child.stdin.on("error", () => {}).end(`{\n${script}\n} </dev/null\n`);
  return new Promise((resolve, reject) => {
    child.on("error", (error) =>
      reject(
        hasCode(error, "ENOENT")
          ? new ScriptorError("tool-missing", "ssh is not installed", {
              hint: "Install the OpenSSH client.",
              cause: error,
            })
          : error,
      ),
    );
    child.on("close", (code) => resolve({ code: child.killed ? null : code, ...output }));
    // A master connection that stays behind may hold the pipes open.
    child.on("exit", () => {
      setTimeout(() => {
        for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
      }, 1000).unref();
    });
  });
}
