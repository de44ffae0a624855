import { emitKeypressEvents, type Key } from "node:readline";
import { paintFor, write } from "@scriptor/cli-kit";
import type { Conflict, Resolution } from "@scriptor/perfector";
import { editLines } from "./edit.js";
import { hasMarkers, withMarkers } from "./markers.js";
import { renderPanes, wrap } from "./panes.js";

const CHOICES: Record<string, Resolution> = { f: "file", p: "patch", b: "both" };
const SCROLLS: Record<string, number> = { up: -1, k: -1, down: 1, j: 1, pageup: -10, pagedown: 10, space: 10 };
const KEYS = "f keep the file's   p take the patch's   b both   e edit   q quit";

/** Asks what to do about a conflict. Undefined when the user quits. */
export async function ask(conflict: Conflict, title: string, signal: AbortSignal): Promise<Resolution | undefined> {
  let [draft, remark] = [withMarkers(conflict), ""];
  for (;;) {
    const key = await choose(conflict, title, remark, signal);
    if (key !== "e") return CHOICES[key];
    const edited = editLines(conflict.path, draft);
    if (edited && !hasMarkers(edited.join("\n"))) return edited;
    draft = edited ?? draft;
    remark = edited
      ? "Conflict markers are left in your edit. Press e to go on with it."
      : "The editor failed; check $EDITOR.";
  }
}

/** Shows the conflict on a screen of its own, until a key that decides is pressed. */
function choose(conflict: Conflict, title: string, remark: string, signal: AbortSignal): Promise<string> {
  const { stdin, stderr } = process;
  const paint = paintFor(2);
  let top = 0;
  const draw = (): void => {
    const [width, height] = [stderr.columns || 80, stderr.rows || 24];
    const [titles = "", ...rows] = renderPanes(conflict, width, paint);
    const head = [
      ...wrap(title, width).map((line) => paint("bold", line)),
      ...wrap(`${conflict.path}, hunk ${conflict.hunk}`, width),
      "",
      titles,
    ];
    const foot = [...wrap(remark, width).map((line) => paint("yellow", line)), ...wrap(KEYS, width)];
    const room = Math.max(1, height - head.length - foot.length - 1);
    top = Math.max(0, Math.min(top, rows.length - room));
    const place =
      rows.length > room ? [paint("dim", `↑↓ scroll: rows ${top + 1}-${top + room} of ${rows.length}`)] : [];
    write(2, `\x1b[H\x1b[2J${[...head, ...rows.slice(top, top + room), ...place, ...foot].join("\r\n")}`);
  };
  return new Promise((resolve) => {
    const finish = (key: string): void => {
      signal.removeEventListener("abort", quit);
      stderr.off("resize", draw);
      stdin.off("keypress", onKey).off("end", quit).setRawMode(false).pause();
      write(2, "\x1b[?25h\x1b[?1049l");
      resolve(key);
    };
    const quit = (): void => finish("q");
    const onKey = (_: unknown, { name = "", ctrl }: Key): void => {
      if (ctrl && name === "c") process.kill(process.pid, "SIGINT");
      else if (ctrl ? name === "d" : name === "escape") quit();
      else if (!ctrl && /^[fpbeq]$/.test(name)) finish(name);
      else {
        top += SCROLLS[name] ?? 0;
        draw();
      }
    };
    emitKeypressEvents(stdin);
    stdin.setRawMode(true).on("keypress", onKey).on("end", quit).resume();
    stderr.on("resize", draw);
    signal.addEventListener("abort", quit);
    write(2, "\x1b[?1049h\x1b[?25l");
    if (signal.aborted) quit();
    else draw();
  });
}
