import { type Paint, safe } from "@scriptor/terminal";
import { wrap } from "../../wrap.js";
import type { Finding } from "./finding.js";

export type ShownSettings = Record<string, { value: unknown; source: string }>;

const MARKS = { problem: ["red", "✗"], warning: ["yellow", "!"], ok: ["green", "✓"] } as const;

/** Problems first, each with its fix. */
export function renderFindings(findings: readonly Finding[], width: number, paint: Paint): string[] {
  const room = Math.max(10, ...findings.map(({ topic }) => topic.length));
  const indent = " ".repeat(room + 4);
  const render = ({ topic, level, message, fix }: Finding): string[] => {
    const [style, mark] = MARKS[level];
    const texts = [message, ...(fix ? [`Fix: ${fix}`] : [])].flatMap((text) => wrap(safe(text), width - indent.length));
    return texts.map((text, i) => (i === 0 ? `${paint(style, mark)} ${topic.padEnd(room)}  ` : indent) + text);
  };
  return Object.keys(MARKS).flatMap((level) => findings.filter((finding) => finding.level === level).flatMap(render));
}

/** With `isBrief`, only those that someone has set, so that the findings stay on the screen. */
export function renderSettings(settings: ShownSettings, isBrief: boolean, width: number, paint: Paint): string[] {
  const all = Object.entries(settings);
  if (all.length === 0) return [];
  const shown = all.filter(([, { source }]) => !isBrief || source !== "default");
  const room = Math.max(0, ...shown.map(([key]) => safe(key).length));
  const rows = shown.flatMap(([key, { value, source }]) =>
    wrap(safe(`${JSON.stringify(value)}  (${source})`), width - room - 4).map(
      (text, i) => `  ${(i === 0 ? safe(key) : "").padEnd(room)}  ${text}`,
    ),
  );
  const rest = all.length - shown.length;
  const more = rest > 0 ? [paint("dim", `  ${rest} are at their defaults; scriptor doctor --all lists them.`)] : [];
  return ["", paint("bold", "Settings"), ...rows, ...more];
}
