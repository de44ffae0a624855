// Preloaded into a command, this stops the machine before its Nth write under FAULT_BASE.
//   FAULT=power  names and data that were not synced are lost
//   FAULT=data   only data is lost, as when a file system writes names first
const fs = require("node:fs");
const { join } = require("node:path");
const watchFs = require("./watch-fs.cjs");

const { FAULT, FAULT_AT, FAULT_BASE: base } = process.env;
const [folders, contents] = [new Map(), new Map()];
let count = 0;

function entriesOf(folder) {
  return fs.readdirSync(folder).map((name) => {
    const path = join(folder, name);
    const stats = fs.lstatSync(path);
    // An open file's inode number is not given to another.
    if (!stats.isSymbolicLink()) fs.openSync(path, "r");
    return { name, stats, link: stats.isSymbolicLink() && fs.readlinkSync(path) };
  });
}

function noteSynced(path, deep) {
  const stats = fs.lstatSync(path);
  if (stats.isFile()) contents.set(stats.ino, fs.readFileSync(path));
  if (!stats.isDirectory()) return;
  folders.set(stats.ino, entriesOf(path));
  if (deep) for (const name of fs.readdirSync(path)) noteSynced(join(path, name), true);
}

function cutPower() {
  const [old, survivors] = [`${base}.old`, new Map()];
  fs.renameSync(base, old);
  for (const name of ["", ...fs.readdirSync(old, { recursive: true })]) {
    const [path, stats] = [join(old, name), fs.lstatSync(join(old, name))];
    survivors.set(stats.ino, path);
    if (FAULT === "data" && stats.isDirectory()) folders.set(stats.ino, entriesOf(path));
  }
  const rebuild = (path, { stats, link }) => {
    if (link) return fs.symlinkSync(link, path);
    if (stats.isDirectory()) {
      fs.mkdirSync(path, stats.mode);
      for (const entry of folders.get(stats.ino) ?? []) rebuild(join(path, entry.name), entry);
      return;
    }
    const content = contents.get(stats.ino) ?? Buffer.alloc(0);
    if (survivors.has(stats.ino)) fs.linkSync(survivors.get(stats.ino), path);
    if (!fs.existsSync(path) || !fs.readFileSync(path).equals(content))
      fs.writeFileSync(path, content, { mode: stats.mode });
  };
  rebuild(base, { stats: fs.lstatSync(old) });
  fs.rmSync(old, { recursive: true });
  process.kill(process.pid, "SIGKILL");
}

noteSynced(base, true);
watchFs(base, { reads: false }, (name, path) => {
  if (++count === Number(FAULT_AT)) {
    fs.writeSync(2, `[fault at ${name} ${path}]\n`);
    cutPower();
  }
  if (name === "fsync") noteSynced(path);
});
