import { count } from "@scriptor/terminal";
import { type Block, type Document, heading, paragraph, remark } from "../document.js";
import type { Change, Story } from "../story.js";
import { describeEvidence } from "./evidence.js";
import { dayOf, subjectOf } from "./phrases.js";
import {
  describeAttempts,
  describeFiles,
  describeInference,
  describeOrigin,
  describeReason,
  NO_ATTEMPTS,
} from "./sections.js";

/** A decision record that is there already. */
export interface Predecessor {
  name: string;
  title: string;
}

export function decisionTitle({ title, changes }: Story): string {
  const leading = changes.find(({ message }) => message !== null) ?? (changes[0] as Change);
  const others = changes.length > 1 ? ` (and ${count(changes.length - 1, "other change")})` : "";
  return title ?? subjectOf(leading) + others;
}

/** A story as a decision record. */
export function decide(story: Story, number: number, superseded: readonly Predecessor[]): Document {
  const { changes } = story;
  const isSeries = changes.length > 1;
  const each = (describe: (change: Change) => Block[]): Block[] =>
    changes.flatMap((change, i) => {
      const blocks = describe(change);
      return isSeries && blocks.length > 0 ? [heading(3, `Change ${i + 1}: ${subjectOf(change)}`), ...blocks] : blocks;
    });
  const alternatives = each((change) => describeAttempts(change, isSeries ? 4 : 3));
  return {
    title: `${number}. ${decisionTitle(story)}`,
    lead: [paragraph(`Date: ${dayOf(new Date().toISOString())}`)],
    body: [
      heading(2, "Status"),
      paragraph(changes.every(({ undoneBy }) => undoneBy) ? "Accepted, and later undone" : "Accepted"),
      ...superseded.map(({ name, title }) => paragraph("Supersedes ", { link: name, text: title })),
      heading(2, "Context"),
      ...each(describeReason),
      heading(2, "Decision"),
      ...each((change) => [paragraph(...describeOrigin(change)), ...describeFiles(change)]),
      heading(2, "Alternatives"),
      ...(alternatives.length > 0 ? alternatives : [remark(NO_ATTEMPTS)]),
      heading(2, "Consequences"),
      remark("Of the consequences, the record shows only how the tests went."),
      ...each(describeEvidence),
      ...describeInference(story).flat(),
    ],
  };
}
