import { join } from "node:path";
import { listFolder } from "@scriptor/disk";
import {
  bySubmission,
  idOf,
  isAbandoned,
  isPatchName,
  type PatchFile,
  readClaim,
  readPatchFile,
} from "@scriptor/inbox";
import { isNetworkMount } from "./hosts.js";

/** How long a file must stay as it is, unless its own format shows that it is whole. */
const QUIET_MS = 1000;

export interface Intake {
  /** The files that have become ready since the last call, in the order of submission. */
  collect(): PatchFile[];
  /** In how many milliseconds the next file will have been quiet for long enough. */
  nextDue(): number | undefined;
  isTaken(name: string): boolean;
  /** Lets `collect` give a file again, if it is still there. */
  forget(name: string): void;
}

/** `trustsTimes` lets a file count as quiet since its last change, which needs the file system's clock to be ours. */
export function openIntake(inbox: string, trustsTimes: boolean): Intake {
  const taken = new Set<string>();
  let settling = new Map<string, { state: string; due: number }>();
  const isOurClock = trustsTimes && !isNetworkMount(inbox);
  /** The ready ones among these files. It notes when each of the others will be. */
  const examine = (names: string[], earlier: typeof settling): PatchFile[] =>
    names.flatMap((name) => {
      const file =
        taken.has(name) || !isPatchName(name) || isClaimed(inbox, name) ? undefined : readPatchFile(join(inbox, name));
      if (!file) return [];
      const [state, now, known] = [`${file.identity}:${file.touched}`, performance.now(), earlier.get(name)];
      const age = isOurClock ? Math.max(0, Date.now() - file.touched) : 0;
      const due = known?.state === state ? known.due : now + QUIET_MS - (known ? 0 : age);
      if (file.complete || due <= now) return file;
      settling.set(name, { state, due });
      return [];
    });
  return {
    collect(): PatchFile[] {
      const [earlier, names] = [settling, new Set(listFolder(inbox))];
      settling = new Map();
      const ready = examine([...names], earlier).sort(bySubmission);
      const newest = ready.at(-1);
      if (!newest) return [];
      // A listing can miss a file that arrives during it and yet show the next one, so a second fills such gaps.
      const missed = listFolder(inbox).filter((name) => !names.has(name));
      ready.push(...examine(missed, earlier).filter((file) => bySubmission(file, newest) < 0));
      for (const { name } of ready) taken.add(name);
      return ready.sort(bySubmission);
    },
    nextDue: () =>
      settling.size === 0
        ? undefined
        : [...settling.values()].reduce((least, { due }) => Math.min(least, due), Infinity) - performance.now(),
    isTaken: (name) => taken.has(name),
    forget: (name) => void taken.delete(name),
  };
}

function isClaimed(inbox: string, name: string): boolean {
  const claim = readClaim(inbox, idOf(name));
  return claim !== undefined && !isAbandoned(claim);
}
