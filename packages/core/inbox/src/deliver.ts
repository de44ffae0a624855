import { closeSync, openSync, renameSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { ignoring, removeFile, renameIfFree, syncFolder, withFile, writeAndSync } from "@scriptor/disk";
import { idOf, locatePatch, RECORDED } from "./layout.js";
import { identify } from "./patch-file.js";

/** An id such as "20250825-171500-guide", from the local time and a file's name. */
export function idFor(label: string, now = new Date()): string {
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  const stamp = local.slice(0, 19).replace(/[-:]/g, "").replace("T", "-");
  const stem = basename(label, extname(label)).replace(/^\d{8}-\d{6}-/, "");
  return `${stamp}-${
    stem
      .replace(/[^\w-]+/g, "-")
      .slice(0, 40)
      .replace(/^-+|-+$/g, "") || "patch"
  }`;
}

let last = { wanted: "", count: 0 };

/** Calls `use` with `wanted`, or it and a suffix, while holding that id's draft file, which keeps other senders off it. */
function withFreeId(inbox: string, wanted: string, use: (id: string, draft: string) => boolean): string {
  for (let count = last.wanted === wanted ? last.count + 1 : 1; ; count++) {
    const id = count === 1 ? wanted : `${wanted}-${count}`;
    const draft = join(inbox, `.${id}.tmp`);
    const fd = ignoring(["EEXIST"], () => openSync(draft, "wx"));
    if (fd === undefined) continue;
    try {
      if (locatePatch(inbox, id) || !use(id, draft)) continue;
      syncFolder(inbox);
      // A burst from one process would otherwise try every suffix again.
      if (count > 8) last = { wanted, count };
      return id;
    } finally {
      closeSync(fd);
      removeFile(draft);
    }
  }
}

/**
 * Puts a patch in the inbox, whole and on disk, under an id that no other has. Returns the id.
 * `beforeVisible` runs once the id is known; by returning false it asks for another.
 */
export function deliver(
  inbox: string,
  patch: Uint8Array,
  label: string,
  beforeVisible?: (id: string) => boolean,
): string {
  return withFreeId(inbox, idFor(label), (id, draft) => {
    withFile(draft, "r+", (fd) => writeAndSync(fd, patch));
    return beforeVisible?.(id) !== false && renameIfFree(draft, join(inbox, `${id}.patch`));
  });
}

const MAX_ID_BYTES = 200;

/**
 * Renames a waiting file whose id a finished patch has, or that is too long for its verdict's name. Returns its name; or undefined for
 * the finished patch itself, which a power cut in the middle of its move can leave under both names.
 */
export function makeIdUnique(inbox: string, name: string): string | undefined {
  const id = idOf(name);
  const isLong = Buffer.byteLength(id) > MAX_ID_BYTES;
  const finished = isLong ? undefined : locatePatch(inbox, id, RECORDED);
  if (!isLong && !finished) return name;
  if (finished && identify(finished.path) === identify(join(inbox, name))) return void removeFile(join(inbox, name));
  const rename = (free: string): boolean => renameSync(join(inbox, name), join(inbox, free + extname(name))) ?? true;
  return withFreeId(inbox, isLong ? [...id].slice(0, 45).join("") : id, rename) + extname(name);
}
