import { setTimeout as sleep } from "node:timers/promises";
import { ignoring } from "@scriptor/disk";
import { messageOf } from "@scriptor/errors";
import winston from "winston";
import DailyRotateFile from "winston-daily-rotate-file";
import { LINK, MAX_BYTES, moveOldLogAside, removeOldest, STEM } from "./files.js";
import { type Entry, lineOf } from "./lines.js";

export interface Log {
  write(entry: Entry): void;
  /** Resolves once every line is in the file. */
  close(): Promise<void>;
}

/** Opens an inbox's rotating log. `echo` gets each line too. A log that cannot be written stops nothing. */
export function openLog(inbox: string, echo?: (line: string) => void): Log {
  let hasFailed = false;
  const fail = (error: unknown): void => {
    if (!hasFailed) echo?.(lineOf({ level: "error", message: `the log cannot be written: ${messageOf(error)}` }));
    hasFailed = true;
  };
  const file = openFile(inbox, fail);
  const logger = winston.createLogger({
    format: winston.format.printf(({ message }) => String(message)),
    transports: file ?? [],
    silent: !file,
  });
  logger.on("error", fail);
  return {
    write(entry: Entry): void {
      const line = lineOf(entry);
      echo?.(line);
      logger.log(entry.level, line);
    },
    async close(): Promise<void> {
      // The logger's "finish" comes before the file is written, so the file's own stream is awaited.
      await new Promise(setImmediate);
      const flushed = new Promise<void>((done) => (file ? file.logStream.end(done) : done()));
      await Promise.race([flushed, sleep(5000, undefined, { ref: false })]);
    },
  };
}

function openFile(inbox: string, fail: (error: unknown) => void): DailyRotateFile | undefined {
  try {
    moveOldLogAside(inbox);
    removeOldest(inbox);
    const file = new DailyRotateFile({
      dirname: inbox,
      filename: `${STEM}.%DATE%`,
      extension: ".log",
      maxSize: MAX_BYTES,
      createSymlink: true,
      symlinkName: LINK,
    });
    file.logStream.on("error", fail);
    return file.on("rotate", () => ignoring([], () => removeOldest(inbox)));
  } catch (error) {
    return void fail(error);
  }
}
