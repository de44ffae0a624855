import { count } from "@scriptor/terminal";
import { type Block, type Document, heading, paragraph, section } from "../document.js";
import type { Change, Story } from "../story.js";
import { describeEvidence } from "./evidence.js";
import { dayOf, subjectOf } from "./phrases.js";
import { describeAttempts, describeFiles, describeInference, describeOrigin, describeReason } from "./sections.js";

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
  return {
    title: `${number}. ${decisionTitle(story)}`,
    hasOverview: true,
    lead: [paragraph(`Date: ${dayOf(new Date().toISOString())}`)],
    body: [
      heading(2, "Status"),
      paragraph(changes.every(({ undoneBy }) => undoneBy) ? "Accepted, and later undone" : "Accepted"),
      ...superseded.map(({ name, title }) => paragraph("Supersedes ", { link: name, text: title })),
      ...section(
        2,
        "Context",
        each((change) => describeReason(change, "")),
      ),
      heading(2, "Decision"),
      ...each((change) => [paragraph(...describeOrigin(change)), ...describeFiles(change)]),
      ...section(
        2,
        "Alternatives",
        each((change) => describeAttempts(change, isSeries ? 4 : 3)),
      ),
      ...section(2, "Consequences", each(describeEvidence)),
      ...describeInference(story).flat(),
    ],
  };
}
