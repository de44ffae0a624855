import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { startProgram, until } from "../support/commands.js";
import { makeTree } from "../support/files.js";
import { testWith } from "../support/tools.js";

const HOOK = new URL("../../examples/hooks/notify-desktop.mjs", import.meta.url).pathname;

/** A session bus, a screen and a notification daemon of the test's own. Gives the variables that lead to them. */
async function startDesktop() {
  const firstLine = async (server) => (await until(() => server.stdout.includes("\n"))) && server.stdout.trim();
  const bus = startProgram("dbus-daemon", ["--session", "--print-address", `--address=unix:dir=${makeTree()}`]);
  const screen = startProgram("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"]);
  const env = {
    DBUS_SESSION_BUS_ADDRESS: await firstLine(bus),
    DISPLAY: `:${await firstLine(screen)}`,
    WAYLAND_DISPLAY: undefined,
  };
  startProgram("dunst", [], { env });
  await startProgram("gdbus", ["wait", "--session", "org.freedesktop.Notifications"], { env }).done;
  return env;
}

const test = testWith("dbus-daemon", "gdbus", "Xvfb", "dunst", "notify-send");

test("the desktop example shows a verdict as text", async () => {
  const env = await startDesktop();
  const input = JSON.stringify({ id: "-x", status: "rejected", message: "<b>$(id) \\n" });
  expect(await startProgram(HOOK, [], { input, env }).done).toMatchObject({ code: 0, stderr: "" });
  const ask = (command) => execFileSync("dunstctl", [command], { env: { ...process.env, ...env }, encoding: "utf8" });
  ask("close-all");
  expect(JSON.parse(ask("history")).data.flat()).toMatchObject([
    { appname: { data: "Scriptor" }, summary: { data: "-x rejected" }, body: { data: "&#60;b&#62;$(id) &#92;n" } },
  ]);
});
