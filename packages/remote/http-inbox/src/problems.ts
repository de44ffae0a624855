import { STATUS_CODES } from "node:http";
import type { z } from "zod";
import type { problem } from "./schemas.js";

export const PROBLEM_TYPE = "application/problem+json";

/** A request that is turned down, with words that its sender may see. */
export class Refusal extends Error {
  constructor(
    readonly statusCode: number,
    detail: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(detail);
  }
}

export function problemOf(status: number, detail: string): z.infer<typeof problem> {
  return { type: "about:blank", title: STATUS_CODES[status] ?? "Error", status, detail };
}
