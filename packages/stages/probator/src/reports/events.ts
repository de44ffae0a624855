import { join, relative } from "node:path";
import { parseJson } from "@scriptor/disk";
import { realRootOf } from "../files.js";
import type { Report, Session } from "../runner.js";
import type { TestCase } from "../suite.js";

/** A line that a reporter writes: a test, a file as a whole if there is no `title`, the counts, or the end. */
interface Event extends Omit<TestCase, "id">, Pick<Report, "planned" | "total"> {
  /** Its name with those of its groups. */
  title?: string;
  /** It only shows how far the run is, and comes again before the end. */
  isEarly?: true;
  end?: true;
  canList?: boolean;
}

export function parseEvents(text: string, { suite }: Session): Report {
  const events = text.split("\n").flatMap((line) => parseJson<Event>(line) ?? []);
  const end = events.find((event) => event.end);
  const counts = events.find((event) => event.planned !== undefined);
  const realRoot = realRootOf(suite);
  const fromRoot = (path: string): string => relative(path.startsWith(`${realRoot}/`) ? realRoot : suite.root, path);
  const cases = events
    .filter((event) => event.status && !(end && event.isEarly))
    .map(({ title, file: path, name, status, reason, isSubtest, seconds }): TestCase => {
      const file = path ? fromRoot(path) : undefined;
      const id = [file && relative(suite.folder, join(suite.root, file)), title].filter(Boolean).join("::");
      return {
        id,
        status,
        ...(name && { name }),
        ...(file && { file }),
        ...(reason && { reason }),
        ...(isSubtest && { isSubtest }),
        ...(seconds && { seconds: Math.round(seconds * 1000) / 1000 }),
      };
    });
  return {
    cases,
    isFinished: end !== undefined,
    canList: end?.canList,
    planned: counts?.planned,
    total: counts?.total,
  };
}
