import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { freePort, startProgram, until } from "./commands.js";
import { makeTree, writeFiles } from "./files.js";

const locate = (tool) =>
  execFileSync("sh", ["-c", 'PATH="$PATH:/usr/sbin" command -v "$0"', tool], { encoding: "utf8" }).trim();

const BASIC_TOOLS = ["sh", "cat", "sed", "mktemp", "rm"];

/**
 * Starts a real sshd on a free loopback port, with its own keys. It ends with the test.
 *
 * A session has its own home folder, login shell and PATH. That PATH holds a few basic tools, Node unless `node` is
 * false, and the scripts in `tools`; so the machine's own crontab and systemctl are out of its reach.
 * With `env`, the system's ssh reads only settings and known hosts of the test's own.
 */
export async function startSshd({ node = true, tools = {}, homeName = "home" } = {}) {
  const [base, port, user] = [makeTree(), await freePort(), userInfo().username];
  const [home, bin, key] = [join(base, homeName), join(base, "bin"), join(base, "user_key")];
  mkdirSync(home);
  writeFiles(bin, { "login-shell": "#!/bin/sh\nexec sh\n", ...tools });
  for (const tool of BASIC_TOOLS) symlinkSync(locate(tool), join(bin, tool));
  if (node) symlinkSync(process.execPath, join(bin, "node"));
  for (const name of ["host_key", "user_key"])
    execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-C", "", "-f", join(base, name)]);

  writeFiles(base, {
    sshd_config: `ListenAddress 127.0.0.1:${port}
HostKey ${base}/host_key
AuthorizedKeysFile ${key}.pub
PidFile none
StrictModes no
UsePAM no
PermitUserRC no
PasswordAuthentication no
KbdInteractiveAuthentication no
SetEnv "HOME=${home}" "PATH=${bin}" "SHELL=${bin}/login-shell"
`,
    known_hosts: `[127.0.0.1]:${port} ${readFileSync(join(base, "host_key.pub"))}`,
    ssh_config: `Host testbox
  HostName 127.0.0.1
  Port ${port}
  IdentityFile ${key}
Host *
  UserKnownHostsFile ${base}/known_hosts
  GlobalKnownHostsFile /dev/null
  StrictHostKeyChecking yes
  IdentityFile ${base}/no_key
  IdentitiesOnly yes
  IdentityAgent none
  BatchMode yes
`,
    "client/ssh": `#!/bin/sh\nexec ${locate("ssh")} -F ${base}/ssh_config "$@"\n`,
  });
  // Run by root, sshd insists on this empty folder, which its service would have made.
  if (process.getuid() === 0) mkdirSync("/run/sshd", { recursive: true, mode: 0o755 });
  const server = startProgram(locate("sshd"), ["-D", "-e", "-f", join(base, "sshd_config")]);
  await until(() => server.stderr.includes("Server listening") || server.child.exitCode !== null);
  if (server.child.exitCode !== null) throw new Error(server.stderr);
  return {
    base,
    home,
    bin,
    server,
    /** The arguments that name this host, for `deploy-sensor`. "testbox" does too, through the ssh settings. */
    args: [`${user}@127.0.0.1`, "--key", key, "--port", String(port)],
    env: { PATH: `${base}/client:${process.env.PATH}` },
  };
}
