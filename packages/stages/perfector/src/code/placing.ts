import type { Code } from "@scriptor/patch-format";
import type { Edit } from "../document.js";
import type { Views } from "../place/view.js";
import type { Outliner } from "../structure.js";

/** The file that a code block is for, and what is known of both. */
export interface Target {
  views: Views;
  outliner?: Outliner;
  code: Code;
}

/** Why a block has no place. With `ambiguous` it fits, but in more than one way. */
export interface Miss {
  reason: "conflict" | "ambiguous";
  why: string;
}

/** What one piece of a block changes. `start` and `end` span the lines of the file that it speaks of. */
export interface Placing {
  edits: Edit[];
  start: number;
  end: number;
}

export interface PlacedCode {
  edits: Edit[];
  /** Those of them that no firm anchors hold on both sides. */
  guessed?: Edit[];
  method: "whole" | "snippet" | "definition";
}

/** The stretch of the file where a piece may lie, and the one where it most likely does. */
export interface Window {
  start: number;
  end: number;
  likely?: { start: number; end: number };
}

export const isMiss = (result: object | undefined): result is Miss => result !== undefined && "why" in result;
export const conflict = (why: string): Miss => ({ reason: "conflict", why });
export const ambiguous = (why: string): Miss => ({ reason: "ambiguous", why });

export const saysWhole = ({ intro }: Code): boolean =>
  /\b(complete|full|entire|whole)\b[^.:]{0,30}\b(file|code|contents?|version|module|script|source|class|\w+\.\w+)/i.test(
    intro,
  );
