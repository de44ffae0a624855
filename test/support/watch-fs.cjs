const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");

const WRITES = "write writeFile fsync ftruncate fchmod fchown chmod lchown rename link symlink unlink mkdir rmdir rm";
const READS = "open read readFile readdir readlink lstat stat";

/** Calls `before` ahead of each file-system operation under `base`. The function that it gives ends that. */
module.exports = function watchFs(base, { reads }, before) {
  const real = {};
  let depth = 0;
  for (const name of (reads ? `${WRITES} ${READS}` : WRITES).split(" ")) {
    const original = fs[`${name}Sync`];
    real[`${name}Sync`] = original;
    fs[`${name}Sync`] = (...args) => {
      // Node's own functions call each other.
      if (depth > 0) return original(...args);
      depth++;
      try {
        const target = args[name === "symlink" ? 1 : 0];
        const path = typeof target === "number" ? fs.readlinkSync(`/proc/self/fd/${target}`) : String(target);
        if (path.startsWith(base)) before(name, path);
        return original(...args);
      } finally {
        depth--;
      }
    };
  }
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  };
};
