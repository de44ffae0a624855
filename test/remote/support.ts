import { readdirSync } from "node:fs";
import { join } from "node:path";
import { scriptor, startSpeculator } from "../support/commands.js";
import { inbox, makeTree, writeUserSettings } from "../support/files.js";

export const TOKEN = "a-token-for-the-tests-alone";

export const listing = (projects) =>
  `[projects]\n${Object.entries(projects)
    .map(([name, root]) => `${JSON.stringify(name)} = ${JSON.stringify(root)}\n`)
    .join("")}`;

/** Makes a project with these files, and lists it as "atlas". */
export function listAtlas(files: object = { "a.txt": "one\n" }, more = "") {
  const root = makeTree(files);
  writeUserSettings(listing({ atlas: root }) + more);
  return root;
}

/** The environment of another machine: its own settings and journal. */
export function otherHost(settings = "") {
  const home = makeTree({ "config/scriptor/config.toml": settings });
  return { XDG_CONFIG_HOME: join(home, "config"), XDG_STATE_HOME: join(home, "state") };
}

/** Runs `scriptor submit` on a patch for "atlas". */
export const submit = (url, patch, flags = [], env = {}) =>
  scriptor(["submit", "-", "--inbox", url, "--project", "atlas", "--json", ...flags], {
    input: patch,
    env: { SCRIPTOR_TOKEN: TOKEN, ...env },
  });

export async function startListening(flags = [], port = 0) {
  const daemon = await startSpeculator(["--listen", String(port), ...flags], { env: { SCRIPTOR_TOKEN: TOKEN } });
  return Object.assign(daemon, { url: /listening on (\S+)/.exec(daemon.stderr)[1] });
}

export async function kill({ child, done }, signal = "SIGKILL") {
  child.kill(signal);
  return done;
}

export const patchesIn = (place = "") => readdirSync(join(inbox(), place)).filter((name) => name.endsWith(".patch"));

/** A diff that adds the line `n` after the line `n - 1`, so that it fits only in its turn. */
export const step = (n) => `--- a/a.txt\n+++ b/a.txt\n@@ -${n},2 +${n},3 @@\n ${n - 1}\n+${n}\n end\n`;

export const afterSteps = (n) => `${Array.from({ length: n + 1 }, (_, i) => i).join("\n")}\nend\n`;

export const keptPath = (stderr) => /kept in (\S+)/.exec(stderr)[1];
