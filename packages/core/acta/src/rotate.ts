import { setTimeout as sleep } from "node:timers/promises";
import { bestEffort, makeFolder } from "@scriptor/disk";
import winston from "winston";
import DailyRotateFile from "winston-daily-rotate-file";
import { LINK, MAX_BYTES, moveOldLogAside, removeOldest, STEM } from "./files.js";

/** Starts today's file, or the next if that is full, points the link at it, and writes these lines there. */
export async function rotateAndAppend(inbox: string, lines: readonly string[]): Promise<void> {
  makeFolder(inbox, 0o700);
  moveOldLogAside(inbox);
  const file = new DailyRotateFile({
    dirname: inbox,
    filename: `${STEM}.%DATE%`,
    extension: ".log",
    maxSize: MAX_BYTES,
    createSymlink: true,
    symlinkName: LINK,
  });
  const logger = winston.createLogger({
    format: winston.format.printf(({ message }) => String(message)),
    transports: file,
  });
  const flushed = new Promise<void>((resolve, reject) => {
    logger.on("error", reject);
    file.logStream.on("error", reject);
    for (const line of lines) logger.info(line);
    // The logger's "finish" comes before the file is written, so the file's own stream is awaited.
    setImmediate(() => file.logStream.end(resolve));
  });
  await Promise.race([flushed, sleep(5000, undefined, { ref: false })]);
  bestEffort(() => removeOldest(inbox));
}
