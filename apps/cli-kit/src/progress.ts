import { duration, safe } from "@scriptor/terminal";
import { isTerminal, paintFor, write } from "./output.js";

export interface Progress {
  /** Says what is going on now. Off a terminal each new text is a line, unless it is `brief`. */
  show(text: string, brief?: boolean): void;
  /** Takes the line away, until the next `show`. */
  stop(): void;
}

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const CLEAR = "\r\x1b[K";

/** The stage and the elapsed time, on stderr. */
export function startProgress(): Progress {
  // Not `performance`, which takes a while to load.
  const start = process.uptime();
  const elapsed = (): string => duration(process.uptime() - start);
  const isLive = isTerminal(2) && process.env.TERM !== "dumb";
  let current = "";
  let timer: NodeJS.Timeout | undefined;
  const draw = (): void => {
    const frame = FRAMES[Math.floor(process.uptime() * 10) % FRAMES.length] ?? "";
    const room = Math.max(10, (process.stderr.columns || 80) - 18);
    write(2, `${CLEAR}${paintFor(2)("cyan", frame)} ${safe(current).slice(0, room)} ${paintFor(2)("dim", elapsed())}`);
  };
  return {
    show(text: string, brief = false): void {
      if (text === current) return;
      current = text;
      if (isLive) {
        timer ??= setInterval(draw, 100).unref();
        draw();
      } else if (!brief) write(2, `${safe(text)} (${elapsed()})\n`);
    },
    stop(): void {
      if (timer) write(2, CLEAR);
      clearInterval(timer);
      [timer, current] = [undefined, ""];
    },
  };
}
