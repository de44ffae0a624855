import { messageOf } from "@scriptor/errors";
import { appendLines } from "./append.js";
import { type Entry, lineOf } from "./lines.js";

export interface Log {
  write(entry: Entry): void;
  /** Resolves once every line is in the file. */
  close(): Promise<void>;
}

export interface LogOptions {
  /** Gets each line too. */
  echo?: (line: string) => void;
  /** Told when the log stops taking lines. That stops nothing else, and each later line is tried again. */
  onFault(message: string): void;
}

/** An inbox's rotating log. No file is held open, so it goes on when the log or the whole inbox is deleted. */
export function openLog(inbox: string, { echo, onFault }: LogOptions): Log {
  const waiting: string[] = [];
  let written = Promise.resolve();
  let isFailing = false;
  const flush = async (): Promise<void> => {
    try {
      await appendLines(inbox, waiting.splice(0));
      isFailing = false;
    } catch (error) {
      if (!isFailing) onFault(`the log cannot be written: ${messageOf(error)}`);
      isFailing = true;
    }
  };
  return {
    write(entry: Entry): void {
      const line = lineOf(entry);
      echo?.(line);
      if (waiting.push(line) === 1) written = written.then(flush);
    },
    close: () => written,
  };
}
