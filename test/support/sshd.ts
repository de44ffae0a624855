import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { freePort, until } from "./commands.js";
import { locate, startConfined } from "./confine.js";
import { makeTree, writeFiles } from "./files.js";

const BASIC_TOOLS = ["sh", "cat", "sed", "mktemp", "rm"];

/**
 * Starts a real sshd on a free loopback port, with its own keys. It ends with the test.
 *
 * A session has its own home folder and PATH, which holds a few basic tools and `tools`. Its crontabs are in `spool`,
 * and it has neither a systemd nor an /etc/profile, so the machine's own state is out of its reach.
 * With `env`, the system's ssh reads only settings and known hosts of the test's own.
 */
export async function startSshd({ tools = ["node"], homeName = "home" } = {}) {
  const [base, port, user] = [makeTree(), await freePort(), userInfo().username];
  const [home, bin, key] = [join(base, homeName), join(base, "bin"), join(base, "user_key")];
  const spool = join(base, "crontabs");
  for (const folder of [home, bin, spool]) mkdirSync(folder);
  for (const tool of [...BASIC_TOOLS, ...tools]) symlinkSync(locate(tool), join(bin, tool));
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
SetEnv "HOME=${home}" "PATH=${bin}" "SHELL=/bin/sh"
`,
    profile: "",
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
  const own = [
    ["--bind", spool, "/var/spool/cron/crontabs"],
    ["--ro-bind", join(base, "profile"), "/etc/profile"],
    // Run by root, sshd insists on this empty folder, which its service would have made.
    ["--tmpfs", "/run", "--dir", "/run/sshd"],
    process.getuid() === 0 ? ["--cap-add", "ALL"] : [],
  ];
  const server = startConfined(own.flat(), [locate("sshd"), "-D", "-e", "-f", join(base, "sshd_config")]);
  await until(() => server.stderr.includes("Server listening") || server.child.exitCode !== null);
  if (server.child.exitCode !== null) throw new Error(server.stderr);
  return {
    base,
    home,
    bin,
    spool,
    server,
    /** The arguments that name this host, for `deploy-sensor`. "testbox" does too, through the ssh settings. */
    args: [`${user}@127.0.0.1`, "--key", key, "--port", String(port)],
    env: { PATH: `${base}/client:${process.env.PATH}` },
  };
}
