import type { Choice } from "../choose/choice.js";
import type { Site } from "../choose/site.js";
import type { Session } from "./session.js";

/** All that is known of one formatter. */
export interface Tool {
  /** The name of its command. */
  name: string;
  /** A file gets one tool for each job. Only `fixes` may change the program. */
  job: "fixes" | "imports" | "layout";
  /** It is a function, so nothing needs to be installed. */
  isInProcess?: boolean;
  /** Whether the project chose it for this file, and how. */
  choose(site: Site): Choice | undefined;
  /** Formats a whole file as the one at `call.site` would be. */
  format(content: Uint8Array, call: Call): Promise<Output>;
}

/** A tool, and why it applies to a file. */
export interface Step {
  tool: Tool;
  choice: Choice;
}

export interface Call extends Step {
  site: Site;
  session: Session;
  /** Where the tool is installed. */
  program: string;
  /** The file before the patch, unless all of it is to be formatted. */
  before?: Uint8Array;
}

/** Formatted contents, or why there are none, in words that follow the tool's name. */
export type Output = Uint8Array | string;

/** A tool, set up for one file. */
export type Format = (content: Uint8Array) => Promise<Output>;
