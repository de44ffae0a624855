// Preloaded into a command, this spoils its Nth file-system operation under FAULT_BASE.
//   FAULT=error  that operation fails
//   FAULT=power  the machine stops before it: names and data that were not synced are lost
//   FAULT=data   the same, but only data is lost, as when a file system writes names first
const fs = require("node:fs");
const { join } = require("node:path");

const { FAULT, FAULT_AT, FAULT_BASE: base } = process.env;
const real = { ...fs };
const WRITES = "write writeFile fsync ftruncate fchmod fchown chmod lchown rename link symlink unlink mkdir rmdir rm";
const READS = "open read readFile readdir readlink lstat stat";
const [folders, contents] = [new Map(), new Map()];
let [count, depth] = [0, 0];

function entriesOf(folder) {
  return real.readdirSync(folder).map((name) => {
    const path = join(folder, name);
    const stats = real.lstatSync(path);
    // An open file's inode number is not given to another.
    if (!stats.isSymbolicLink()) real.openSync(path, "r");
    return { name, stats, link: stats.isSymbolicLink() && real.readlinkSync(path) };
  });
}

function noteSynced(path, deep) {
  const stats = real.lstatSync(path);
  if (stats.isFile()) contents.set(stats.ino, real.readFileSync(path));
  if (!stats.isDirectory()) return;
  folders.set(stats.ino, entriesOf(path));
  if (deep) for (const name of real.readdirSync(path)) noteSynced(join(path, name), true);
}

function cutPower() {
  const [old, survivors] = [`${base}.old`, new Map()];
  real.renameSync(base, old);
  for (const name of ["", ...real.readdirSync(old, { recursive: true })]) {
    const [path, stats] = [join(old, name), real.lstatSync(join(old, name))];
    survivors.set(stats.ino, path);
    if (FAULT === "data" && stats.isDirectory()) folders.set(stats.ino, entriesOf(path));
  }
  const rebuild = (path, { stats, link }) => {
    if (link) return real.symlinkSync(link, path);
    if (stats.isDirectory()) {
      real.mkdirSync(path, stats.mode);
      for (const entry of folders.get(stats.ino) ?? []) rebuild(join(path, entry.name), entry);
      return;
    }
    const content = contents.get(stats.ino) ?? Buffer.alloc(0);
    if (survivors.has(stats.ino)) real.linkSync(survivors.get(stats.ino), path);
    if (!real.existsSync(path) || !real.readFileSync(path).equals(content))
      real.writeFileSync(path, content, { mode: stats.mode });
  };
  rebuild(base, { stats: real.lstatSync(old) });
  real.rmSync(old, { recursive: true });
  process.kill(process.pid, "SIGKILL");
}

function spoil(name, target) {
  const path = typeof target === "number" ? real.readlinkSync(`/proc/self/fd/${target}`) : String(target);
  if (!path.startsWith(base) || ++count !== Number(FAULT_AT)) return path;
  real.writeSync(2, `[fault at ${name} ${path}]\n`);
  if (FAULT !== "error") cutPower();
  throw Object.assign(new Error(`EIO: i/o error, ${name} '${path}'`), { code: "EIO" });
}

noteSynced(base, true);
for (const name of (FAULT === "error" ? `${WRITES} ${READS}` : WRITES).split(" ")) {
  fs[`${name}Sync`] = (...args) => {
    // Node's own functions call each other.
    if (depth > 0) return real[`${name}Sync`](...args);
    depth++;
    try {
      const path = spoil(name, args[name === "symlink" ? 1 : 0]);
      if (name === "fsync" && path.startsWith(base)) noteSynced(path);
      return real[`${name}Sync`](...args);
    } finally {
      depth--;
    }
  };
}
