import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { scriptor, startProgram, until } from "../support/commands.js";
import { read, snapshot, writeFiles } from "../support/files.js";
import { isRunning } from "../support/gate.js";
import { startSshd } from "../support/sshd.js";
import { testWith } from "../support/tools.js";

const test = testWith("sshd", "ssh", "ssh-keygen");
const INSTALL = ".local/share/scriptor-sensor";

// Stand-ins, which keep their state beside themselves: the real ones would change the machine that runs the tests.
const crontab = `#!/bin/sh
case $1 in
  -l) cat "$0.table" 2>/dev/null || { echo "no crontab for you" >&2; exit 1; } ;;
  -r) rm "$0.table" ;;
  -) cat >"$0.table" ;;
esac
`;
const systemctl = `#!/bin/sh
case $2 in
  show-environment) ;;
  is-*) test -e "$0.on" ;;
  *) echo "$*" >>"$0.log"; case $2 in enable) : >"$0.on" ;; disable) rm "$0.on" ;; esac ;;
esac
`;
const loginctl = `#!/bin/sh
case $2 in
  show-user) test -e "$0.on" && echo Linger=yes ;;
  enable-linger) : >"$0.on" ;;
  disable-linger) rm "$0.on" ;;
esac
`;

async function startHost(options = {}) {
  const host = await startSshd(options);
  const mark = join(host.home, INSTALL, "process.json");
  const pid = () => JSON.parse(read(mark)).pid;
  onTestFinished(async () => {
    if (!existsSync(mark) || !isRunning(pid())) return;
    process.kill(pid());
    await until(() => !isRunning(pid()));
  });
  const praetor = (...args) => scriptor(["praetor", ...args], { env: host.env });
  return { ...host, pid, praetor, deploy: (...flags) => praetor("deploy-sensor", ...host.args, "--json", ...flags) };
}

test("deploys under cron, changes nothing the second time, and is removed without a trace", async () => {
  const theirs = Buffer.from("MAILTO=me\n# caf\xe9\n\n0 3 * * * backup\n", "latin1");
  const host = await startHost({ tools: { crontab, "crontab.table": theirs }, homeName: "a 'home'" });
  writeFiles(host.home, { ".bashrc": "printf 'Welcome'\n" });
  const [before, tools] = [snapshot(host.home), snapshot(host.bin)];

  expect((await host.deploy()).json()).toMatchObject({ changed: true, manager: "cron", warnings: [] });
  const pid = host.pid();
  expect(isRunning(pid)).toBe(true);
  const times = () =>
    [
      join(host.bin, "crontab.table"),
      ...Object.keys(snapshot(join(host.home, INSTALL))).map((name) => join(host.home, INSTALL, name)),
    ].map((path) => statSync(path).mtimeMs);
  const first = times();
  expect((await host.deploy()).json()).toMatchObject({ changed: false, manager: "cron" });
  expect([times(), host.pid()]).toEqual([first, pid]);

  const [node] = (await host.praetor("status", "--json")).json().nodes;
  expect(node).toMatchObject({ kind: "sensor", alive: true, sm: expect.any(Number), average: expect.any(Number) });

  // Cron's line does nothing while the sensor runs, and brings it back once it has died.
  const line = read(host.bin, "crontab.table").trim().split("\n").at(-1).replace("* * * * * ", "");
  const asCron = () => startProgram("env", ["-i", "/bin/sh", "-c", line]).done;
  await asCron();
  expect(host.pid()).toBe(pid);
  process.kill(pid, "SIGKILL");
  await until(() => !isRunning(pid));
  const second = asCron();
  await until(() => host.pid() !== pid);

  // The key and port are remembered.
  const removal = await host.praetor("remove-sensor", host.args[0]);
  expect(removal).toMatchObject({ code: 0, stdout: expect.stringContaining("Removed") });
  await second;
  expect([snapshot(host.home), snapshot(host.bin)]).toEqual([before, tools]);
  expect((await host.praetor("remove-sensor", ...host.args, "--json")).json().changed).toBe(false);
  expect((await host.praetor("status", "--json")).json().nodes).toEqual([]);
});

test("prefers a systemd user unit, and undoes the lingering that it asked for", async () => {
  const host = await startHost({ tools: { crontab, systemctl, loginctl } });
  const deploy = async () => (await host.praetor("deploy-sensor", "testbox", "--json")).json();
  expect(await deploy()).toMatchObject({ changed: true, manager: "systemd", warnings: [] });
  expect(await deploy()).toMatchObject({ changed: false });
  expect(read(host.bin, "systemctl.log")).toBe("--user daemon-reload\n--user enable --now scriptor-sensor.service\n");
  expect(["crontab.table", "loginctl.on"].map((name) => existsSync(join(host.bin, name)))).toEqual([false, true]);
  const unit = join(host.home, ".config/systemd/user/scriptor-sensor.service");
  expect(read(unit)).toContain(`ExecStart=/bin/sh %h/${INSTALL}/sensor run\n`);
  const verified = spawnSync("systemd-analyze", ["verify", unit], { encoding: "utf8" });
  if (!verified.error) expect(verified).toMatchObject({ status: 0, stderr: expect.not.stringContaining("scriptor") });

  expect((await host.praetor("remove-sensor", "testbox")).code).toBe(0);
  expect(["systemctl.on", "loginctl.on"].filter((name) => existsSync(join(host.bin, name)))).toEqual([]);
  expect(snapshot(host.home)).toEqual({});
});

test("finds Node on the login shell's PATH, and runs without systemd or a crontab that it can read", async () => {
  const folder = join(process.execPath, "..");
  const host = await startHost({
    node: false,
    tools: {
      "login-shell": `#!/bin/sh\necho "Last login: today"\n[ "$1" = -l ] && PATH=$PATH:${folder}\nexec sh\n`,
      crontab: '#!/bin/sh\necho "$1" >>"$0.log"\necho "crontab: Permission denied" >&2\nexit 1\n',
    },
  });
  const first = await host.deploy();
  expect(first.json()).toMatchObject({ changed: true, manager: "none" });
  expect(first.stderr).toMatch(/neither systemd nor cron.*Permission denied.*after a reboot/);
  expect(read(host.bin, "crontab.log")).toBe("-l\n");

  // Other settings make another launcher, which takes the place of the running one.
  const pid = host.pid();
  expect((await host.deploy("--training")).json().changed).toBe(true);
  expect([isRunning(pid), isRunning(host.pid())]).toEqual([false, true]);
  const last = host.pid();
  await host.praetor("remove-sensor", ...host.args);
  expect([isRunning(last), snapshot(host.home)]).toEqual([false, {}]);
});

test("says what is wrong with a host that has no Node, an old one, or an unknown key", async () => {
  const host = await startHost({ node: false });
  const fails = async (message) =>
    expect(await host.deploy()).toMatchObject({ code: 3, stdout: "", stderr: expect.stringMatching(message) });
  await fails(/Node\.js is not installed.*Node 20 or later/);
  writeFiles(host.bin, { node: "#!/bin/sh\necho node,12,/usr/bin/node\n" });
  await fails(/Node\.js is version 12/);
  writeFiles(host.base, { known_hosts: "" });
  await fails(/Host key verification failed/);
  expect(snapshot(host.home)).toEqual({});
});

test("takes no host, port or key for anything but that", async () => {
  const host = await startHost();
  const wrong = [
    ["--", "-V"],
    ["me@-V"],
    ["me@testbox;true"],
    ["me@testbox:22"],
    ["testbox", "--port", "22x"],
    ["testbox", "-k", "missing"],
  ];
  const results = await Promise.all(wrong.map((args) => host.praetor("deploy-sensor", ...args)));
  expect(results.map(({ code }) => code)).toEqual(wrong.map(() => 2));
  expect(host.server.stderr).not.toContain("Accepted");
});
