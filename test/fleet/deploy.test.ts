import { existsSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { scriptor, startProgram, until } from "../support/commands.js";
import { locate } from "../support/confine.js";
import { read, snapshot, writeFiles } from "../support/files.js";
import { isRunning } from "../support/gate.js";
import { startSshd } from "../support/sshd.js";
import { testWith } from "../support/tools.js";

const NEEDS = ["sshd", "ssh", "ssh-keygen", "bwrap", "crontab", "systemctl"];
const test = testWith(...NEEDS);
const USER = userInfo().username;
const INSTALL = ".local/share/scriptor-sensor";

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

test("without a running systemd it deploys under cron, changes nothing the second time, and is removed without a trace", async () => {
  const theirs = Buffer.from("MAILTO=me\n# caf\xe9\n\n0 3 * * * backup\n", "latin1");
  const host = await startHost({ tools: ["node", "crontab", "systemctl"], homeName: "a 'home'" });
  writeFiles(host.spool, { [USER]: theirs });
  writeFiles(host.home, { ".bashrc": "printf 'Welcome'\n" });
  const before = snapshot(host.home);

  expect((await host.deploy()).json()).toMatchObject({ changed: true, manager: "cron", warnings: [] });
  const pid = host.pid();
  expect(isRunning(pid)).toBe(true);
  const times = () =>
    [
      join(host.spool, USER),
      ...Object.keys(snapshot(join(host.home, INSTALL))).map((name) => join(host.home, INSTALL, name)),
    ].map((path) => statSync(path).mtimeMs);
  const first = times();
  expect((await host.deploy()).json()).toMatchObject({ changed: false, manager: "cron" });
  expect([times(), host.pid()]).toEqual([first, pid]);

  const [node] = (await host.praetor("status", "--json")).json().nodes;
  expect(node).toMatchObject({ kind: "sensor", alive: true, sm: expect.any(Number), average: expect.any(Number) });

  // Cron's line does nothing while the sensor runs, and brings it back once it has died.
  const line = read(host.spool, USER).trim().split("\n").at(-1).replace("* * * * * ", "");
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
  expect(snapshot(host.home)).toEqual(before);
  // Crontab puts three lines of its own first.
  expect(readFileSync(join(host.spool, USER), "latin1").split("\n").slice(3).join("\n")).toBe(
    theirs.toString("latin1"),
  );
  expect((await host.praetor("remove-sensor", ...host.args, "--json")).json().changed).toBe(false);
  expect((await host.praetor("status", "--json")).json().nodes).toEqual([]);
});

test("finds Node on the login shell's PATH, and runs without systemd or a crontab that it can read", async () => {
  const host = await startHost({ tools: ["crontab"] });
  const profile = `echo "Last login: today"\nPATH=$PATH:${join(process.execPath, "..")}\n`;
  const before = snapshot(writeFiles(host.home, { ".profile": profile }));
  // Not even root can read a link to itself.
  symlinkSync(USER, join(host.spool, USER));
  const first = await host.deploy();
  expect(first.json()).toMatchObject({ changed: true, manager: "none" });
  expect(first.stderr).toMatch(/neither systemd nor cron.*symbolic links.*after a reboot/);
  expect(readlinkSync(join(host.spool, USER))).toBe(USER);

  // Other settings make another launcher, which takes the place of the running one.
  const pid = host.pid();
  expect((await host.deploy("--training")).json().changed).toBe(true);
  expect([isRunning(pid), isRunning(host.pid())]).toEqual([false, true]);
  const last = host.pid();
  await host.praetor("remove-sensor", ...host.args);
  expect([isRunning(last), snapshot(host.home)]).toEqual([false, before]);
});

testWith(...NEEDS, "node12")(
  "says what is wrong with a host that has no Node, an old one, or an unknown key",
  async () => {
    const host = await startHost({ tools: [] });
    const fails = async (message) =>
      expect(await host.deploy()).toMatchObject({ code: 3, stderr: expect.stringMatching(message) });
    await fails(/Node\.js is not installed.*Node 20 or later/);
    symlinkSync(locate("node12"), join(host.bin, "node"));
    await fails(/Node\.js is version 12/);
    writeFiles(host.base, { known_hosts: "" });
    await fails(/Host key verification failed/);
    expect(snapshot(host.home)).toEqual({});
  },
);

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
