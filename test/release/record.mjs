// Records what a release offers and stores, for the tests beside this file: `node test/release/record.mjs CHECKOUT`.
// CHECKOUT is a built checkout of the release.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { listCommands, listMcpTools } from "./commands.mjs";
import { findPackages, flattenDeclarations, listTypes } from "./libraries.mjs";
import { arcRun, GOAL, HOME, HOST } from "./stored.mjs";

const checkout = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
const fixtures = fileURLToPath(new URL(`fixtures/${version}`, import.meta.url));
const home = mkdtempSync(join(tmpdir(), "release-"));
Object.assign(process.env, { XDG_CONFIG_HOME: join(home, "config"), XDG_STATE_HOME: join(home, "state") });

const USER_SETTINGS = `version = 1
inbox = "${home}/inbox"
[projects]
atlas = "${home}/atlas"
[queue]
keep = 500
[praetor]
node = "desk"
alert = ["true"]
threshold = 25
`;
const PROJECT_SETTINGS = `version = 1
[test]
command = "sh check.sh"
junit = "report.xml"
timeout = 90
retries = 0
isolation = "in-place"
[format]
enabled = true
timeout = 45
[[format.rule]]
files = ["*.loud"]
command = ["tr", "a-z", "A-Z"]
[queue]
batch = 8
approve = false
[hooks]
applied = ["true"]
rejected = ["true"]
held = ["true"]
timeout = 20
[git]
commit = false
[arc]
agent = "true"
verify = "true"
max_iterations = 5
timeout = 60
retries = 1
protect = ["check.sh"]
[limits]
patch_mib = 8
file_mib = 16
files = 100
`;
/** Kills Scriptor in the middle of its tests while the file "crash" exists. */
const CHECK = '[ -e ../crash ] && kill -9 "$(cat ../crash)"; ! grep -l bad ./*.txt\n';

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }
}

/** `shell` may note the process id of the command in `$$`. */
function scriptor(args, input = "", shell = "") {
  const command = ["-c", `${shell} exec "$@"`, "sh", process.execPath, join(checkout, "dist/scriptor.cjs"), ...args];
  return spawnSync("sh", command, { cwd: join(home, "atlas"), input, encoding: "utf8" });
}

function store() {
  const swap = (path, from, to) => `--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;
  const send = (command, name, patch, shell = "") => {
    writeFileSync(join(home, name), patch);
    scriptor([command, join(home, name), "-m", `The ${name} patch`], "", shell);
    rmSync(join(home, name));
  };
  write({ "config/scriptor/config.toml": USER_SETTINGS, "atlas/check.sh": CHECK, "atlas/a.loud": "ONE\n" });
  for (const name of "abcdef") write({ [`atlas/${name}.txt`]: "one\n" });
  write({ "atlas/scriptor.toml": PROJECT_SETTINGS.replace("approve = false", "approve = true") });
  send("submit", "held", swap("a.txt", "one", "approved"));
  scriptor(["speculator", "--once"]);
  write({ "atlas/scriptor.toml": PROJECT_SETTINGS });
  send("apply", "landed", swap("a.loud", "ONE", "two"));
  send("apply", "failing", swap("b.txt", "one", "bad"));
  send("apply", "clashing", swap("c.txt", "other", "two"));

  write({ "counter/n.txt": "0\n", goal: GOAL });
  scriptor(arcRun(home), "", "echo $$ > ../stop;");
  rmSync(join(home, "stop"));

  send("apply", "crashed", swap("d.txt", "one", "recovered"), "echo $$ > ../crash;");
  rmSync(join(home, "crash"));
  send("submit", "submitted", swap("e.txt", "one", "submitted"));
  scriptor(["compara", "f.txt", "-"], "compared\n");
}

function readStored() {
  const paths = readdirSync(home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !/Acta_|audit|\.(activity|tmp)$|\/\.hosts\/|\/scratch\//.test(path));
  const portable = (text) => text.replaceAll(home, HOME).replace(new RegExp(`"${hostname()}:\\w+"`), `"${HOST}"`);
  return Object.fromEntries(paths.sort().map((path) => [relative(home, path), portable(readFileSync(path, "latin1"))]));
}

const save = (name, value) =>
  writeFileSync(join(fixtures, name), typeof value === "string" ? value : `${JSON.stringify(value, null, 1)}\n`);

mkdirSync(fixtures, { recursive: true });
store();
save("stored.json", readStored());

const packages = findPackages(checkout);
const promised = Object.keys(packages).filter((name) => existsSync(join(packages[name], "README.md")));
const libraries = {};
for (const name of promised) {
  const values = Object.keys(await import(join(packages[name], "dist/index.js")));
  libraries[name] = { values, types: listTypes(packages[name]) };
}
const { toJob } = await import(join(packages["@scriptor/redis-inbox"], "dist/wire.js"));
const patch = Buffer.from("--- a/a.txt\n+++ b/a.txt\n@@ -1 +1 @@\n-one\n+two\n");
save("declarations.d.ts", flattenDeclarations(packages, promised));
save("surface.json", {
  libraries,
  commands: await listCommands(checkout),
  mcpTools: await listMcpTools(checkout, join(home, "atlas")),
  redisJob: toJob({ patch, message: "Count on", force: false }),
});
rmSync(home, { recursive: true });
