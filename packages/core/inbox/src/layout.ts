import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { exists, listFolder, makeFolder } from "@scriptor/disk";
import { ScriptorError } from "@scriptor/errors";

/** The places of the patches that have a recorded verdict. */
export const RECORDED = ["applied", "quarantine", "held"] as const;
export type Place = (typeof RECORDED)[number] | "waiting";

/** The endings of the files beside a finished patch. */
export const ATTACHMENTS = ["log", "landed", "formatting", "modes", "resolution"] as const;
export type Attachment = (typeof ATTACHMENTS)[number];

export interface Located {
  id: string;
  place: Place;
  /** The patch's file name and its whole path. */
  name: string;
  path: string;
}

/** Makes the inbox if it is missing, and gives its real path. */
export function openInbox(path: string): string {
  if (/^[a-z]+:\/\//i.test(path))
    throw new ScriptorError("inbox-is-url", "the inbox must be a folder on this machine, not a URL", {
      hint: "Name a folder as the inbox.",
    });
  makeFolder(resolve(path), 0o700);
  return realpathSync(path);
}

export function isPatchName(name: string): boolean {
  return /^[^.].*\.(patch|diff)$/s.test(name);
}

export function idOf(name: string): string {
  return name.slice(0, name.lastIndexOf("."));
}

export function folderOf(inbox: string, place: Place): string {
  return place === "waiting" ? inbox : join(inbox, place);
}

/** The patches in one place, in no order. */
export function listPatches(inbox: string, place: Place): Located[] {
  const folder = folderOf(inbox, place);
  return listFolder(folder)
    .filter(isPatchName)
    .map((name) => ({ id: idOf(name), place, name, path: join(folder, name) }));
}

/** Looks in the order in which patches move, so that one on its way is not missed. */
export function locatePatch(
  inbox: string,
  id: string,
  places: readonly Place[] = ["waiting", ...RECORDED, "waiting"],
): Located | undefined {
  if (/[/\0]/.test(id) || !isPatchName(`${id}.patch`)) return undefined;
  for (const place of places) {
    for (const name of [`${id}.patch`, `${id}.diff`]) {
      const path = join(folderOf(inbox, place), name);
      if (exists(path)) return { id, place, name, path };
    }
  }
  return undefined;
}

/** The patch with this id; else all whose id starts so. */
export function matchPatches(inbox: string, prefix: string): Located[] {
  const exact = locatePatch(inbox, prefix) ?? (isPatchName(prefix) ? locatePatch(inbox, idOf(prefix)) : undefined);
  if (exact || prefix === "") return exact ? [exact] : [];
  return (["waiting", ...RECORDED] as const)
    .flatMap((place) => listPatches(inbox, place))
    .filter(({ id }) => id.startsWith(prefix));
}
