import { appendFileSync, readlinkSync, statSync } from "node:fs";
import { join } from "node:path";
import { ignoring } from "@scriptor/disk";
import { localTime } from "@scriptor/terminal";
import { LINK, MAX_BYTES, STEM } from "./files.js";

/** It pays for loading winston only when the log needs a new file. */
export async function appendLines(inbox: string, lines: readonly string[]): Promise<void> {
  const link = join(inbox, LINK);
  if (ignoring(["ENOENT", "EINVAL"], () => isCurrent(link))) appendFileSync(link, `${lines.join("\n")}\n`);
  else await (await import("./rotate.js")).rotateAndAppend(inbox, lines);
}

const isCurrent = (link: string): boolean =>
  readlinkSync(link).startsWith(`${STEM}.${localTime(new Date()).slice(0, 10)}.`) && statSync(link).size < MAX_BYTES;
