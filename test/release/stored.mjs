import { createHash } from "node:crypto";
import { hostname } from "node:os";

/** In a recording these stand for the folder that held everything, and for the machine. */
export const HOME = "/recorded-home";
export const HOST = "recorded-host";

export const GOAL = "Count to two";
const VERIFY = "grep 2 n.txt";
/** While the file "stop" exists, it kills `arc` in the second round. */
const AGENT = `stop=$XDG_STATE_HOME/../stop
[ $SCRIPTOR_ARC_ROUND = 2 ] && [ -e "$stop" ] && kill -9 "$(cat "$stop")"
echo $SCRIPTOR_ARC_ROUND > n.txt`;
export const arcRun = (home) => [
  "arc",
  `${home}/goal`,
  "--root",
  `${home}/counter`,
  "--agent",
  AGENT,
  "--verify",
  VERIFY,
];

const sha256 = (text) => createHash("sha256").update(text, "latin1").digest("hex");
const keyOf = (text) => sha256(text).slice(0, 24);

/** Recorded files as the release would have written them in `home`. State is named by hashes of its paths. */
export function relocate(stored, home) {
  const keys = {
    projects: keyOf(`${home}/atlas`),
    arc: keyOf(JSON.stringify([`${home}/counter`, GOAL, AGENT, VERIFY])),
  };
  const host = `${hostname()}:${keyOf(`${home}/state/scriptor`)}`;
  const owner = `"uid":${process.getuid()},"gid":${process.getgid()}`;
  const files = Object.entries(stored).map(([path, recorded]) => {
    const text = recorded
      .replaceAll(HOME, home)
      .replace(HOST, host)
      .replace(/"uid":\d+,"gid":\d+/g, owner);
    const moved = path.replace(/(?<=scriptor\/(projects|arc)\/)\w+/, (_, kind) => keys[kind]);
    return [moved, Buffer.from(path.endsWith(".journal") ? reseal(text) : text, "latin1")];
  });
  return Object.fromEntries(files);
}

/** A journal's first line has a checksum and the length of its JSON, which holds paths. */
function reseal(journal) {
  const body = journal.slice(journal.indexOf("\n") + 1);
  const length = body.lastIndexOf("}") + 1;
  return `scriptor-journal 1 ${sha256(body)} ${length}\n${body}`;
}
