import { on } from "node:events";
import { emitKeypressEvents, type Key } from "node:readline";
import { paintFor, write } from "@scriptor/cli-kit";
import { safe } from "@scriptor/terminal";
import { wrap } from "../../wrap.js";

/** One screenful, which is drawn anew for each size of the terminal. */
export interface Page {
  title: string;
  /** The first stays in view while the others scroll. */
  rows(width: number): string[];
  remark?: string;
  /** The keys that decide, and what each does. Quitting is always there. */
  keys: Record<string, string>;
}

export interface Screen {
  /** Shows a page until one of its keys is pressed. Undefined if the user quits. */
  choose(page: Page): Promise<string | undefined>;
  /** Gives the terminal to another program meanwhile. */
  lend<T>(work: () => T): T;
  close(): void;
}

const SCROLLS: Record<string, number> = { up: -1, k: -1, down: 1, j: 1, pageup: -10, pagedown: 10, space: 10 };
const ALIASES: Record<string, string> = { left: "u", backspace: "u", return: "y", enter: "y", escape: "q" };

export function openScreen(signal: AbortSignal): Screen {
  const { stdin, stderr } = process;
  const take = (): void => {
    stdin.setRawMode(true).resume();
    write(2, "\x1b[?1049h\x1b[?25l");
  };
  const close = (): void => {
    stdin.setRawMode(false).pause();
    write(2, "\x1b[?25h\x1b[?1049l");
  };
  emitKeypressEvents(stdin);
  const options = { signal, close: ["end"] };
  // Keys that are typed ahead wait here.
  const presses = on(stdin, "keypress", options);
  take();
  return {
    async choose(page): Promise<string | undefined> {
      let top = 0;
      const redraw = (): void => {
        top = draw(page, top);
      };
      stderr.on("resize", redraw);
      try {
        for (;;) {
          redraw();
          const key = nameOf((await presses.next()).value?.[1]);
          if (key === "q") return undefined;
          if (Object.hasOwn(page.keys, key)) return key;
          top += SCROLLS[key] ?? 0;
        }
      } finally {
        stderr.off("resize", redraw);
      }
    },
    lend(work) {
      close();
      try {
        return work();
      } finally {
        take();
      }
    },
    close,
  };
}

function nameOf(key: Key | undefined): string {
  // A terminal in raw mode sends no signal by itself.
  if (key?.ctrl && key.name === "c") process.kill(process.pid, "SIGINT");
  if (!key || (key.ctrl && key.name === "d")) return "q";
  return key.ctrl ? "" : (ALIASES[key.name ?? ""] ?? key.name ?? "");
}

/** Gives the first row shown, which is `wanted` as far as there are rows. */
function draw({ title, rows, remark = "", keys }: Page, wanted: number): number {
  const paint = paintFor(2);
  const [width, height] = [process.stderr.columns || 80, process.stderr.rows || 24];
  const [first = "", ...body] = rows(width);
  const help = Object.entries({ ...keys, q: "quit" }).map((pair) => pair.join(" "));
  const head = [...wrap(safe(title), width).map((line) => paint("bold", line)), "", first];
  const foot = [...wrap(remark, width).map((line) => paint("yellow", line)), ...wrap(help.join("   "), width)];
  const room = Math.max(1, height - head.length - foot.length - 1);
  const top = Math.max(0, Math.min(wanted, body.length - room));
  const place = body.length > room ? [paint("dim", `↑↓ scroll: rows ${top + 1}-${top + room} of ${body.length}`)] : [];
  write(2, `\x1b[H\x1b[2J${[...head, ...body.slice(top, top + room), ...place, ...foot].join("\r\n")}`);
  return top;
}
