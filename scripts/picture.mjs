// Draws docs/demo.svg from a run of the demo in a terminal. It needs a build and tmux.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const COLUMNS = 104;
const [CELL, ROW, MARGIN] = [8.4, 20, 20];
const COLOURS = { 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 36: "#79c0ff" };

function capture() {
  const folder = mkdtempSync(join(tmpdir(), "scriptor-picture-"));
  const env = { ...process.env, NO_COLOR: "" };
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(folder, "socket"), ...args], { env, encoding: "utf8" });
  const demo = fileURLToPath(new URL("demo.mjs", import.meta.url));
  tmux(
    "new-session",
    "-d",
    "-x",
    `${COLUMNS}`,
    "-y",
    "80",
    "sh",
    "-c",
    '"$@"; tmux wait-for -S done; read line',
    "sh",
    process.execPath,
    demo,
  );
  try {
    tmux("wait-for", "done");
    return tmux("capture-pane", "-p", "-e").trimEnd().split("\n");
  } finally {
    tmux("kill-server");
    rmSync(folder, { recursive: true });
  }
}

let style = {};

function spansOf(line) {
  return line.split("\x1b[").map((part, index) => {
    const [, codes = "", text = part] = (index > 0 && /^([\d;]*)m(.*)/.exec(part)) || [];
    for (const code of codes.split(";").filter(Boolean).map(Number)) {
      if (code === 0) style = {};
      else if (code === 1) style["font-weight"] = "bold";
      else if (code === 2) style["fill-opacity"] = 0.6;
      else if (code >= 30 && code <= 39) style.fill = COLOURS[code] ?? "inherit";
    }
    const attributes = Object.entries(style).map(([name, value]) => ` ${name}="${value}"`);
    return text && `<tspan${attributes.join("")}>${text.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`)}</tspan>`;
  });
}

const rows = capture().map(
  (line, i) => `<text x="${MARGIN}" y="${MARGIN + 14 + i * ROW}" xml:space="preserve">${spansOf(line).join("")}</text>`,
);
const [width, height] = [Math.ceil(COLUMNS * CELL) + 2 * MARGIN, rows.length * ROW + 2 * MARGIN];
writeFileSync(
  new URL("../docs/demo.svg", import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join("\n")}
</svg>
`,
);
