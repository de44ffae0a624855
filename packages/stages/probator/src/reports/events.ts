import { existsSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { parseJson } from "@scriptor/disk";
import type { Report, Session } from "../runner.js";
import type { TestCase } from "../suite.js";

/** A line that a reporter writes: a test, a file as a whole if there is no `title`, or the end. */
interface Event extends Omit<TestCase, "id"> {
  /** Its name with those of its groups. */
  title?: string;
  end?: true;
  canList?: boolean;
}

export function parseEvents(text: string, { suite }: Session): Report {
  const events = text.split("\n").flatMap((line) => parseJson<Event>(line) ?? []);
  const end = events.find((event) => event.end);
  // Runners give real paths, and the root may be reached through a link.
  const realRoot = existsSync(suite.root) ? realpathSync(suite.root) : suite.root;
  const fromRoot = (path: string): string => relative(path.startsWith(`${realRoot}/`) ? realRoot : suite.root, path);
  const cases = events
    .filter((event) => !event.end)
    .map(({ title, file: path, name, status, reason, isSubtest }): TestCase => {
      const file = path ? fromRoot(path) : undefined;
      const id = [file && relative(suite.folder, join(suite.root, file)), title].filter(Boolean).join("::");
      return {
        id,
        status,
        ...(name && { name }),
        ...(file && { file }),
        ...(reason && { reason }),
        ...(isSubtest && { isSubtest }),
      };
    });
  return { cases, isFinished: end !== undefined, canList: end?.canList };
}
