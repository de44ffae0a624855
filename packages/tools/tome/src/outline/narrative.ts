import { basename } from "node:path";
import { count } from "@scriptor/terminal";
import { type Block, type Document, heading, type Inline, paragraph, remark, section } from "../document.js";
import { MASK } from "../secrets/mask.js";
import type { Change, Story } from "../story.js";
import { briefEvidence, describeEvidence } from "./evidence.js";
import { dayOf, linesOf, projectsOf, subjectOf } from "./phrases.js";
import { describeAttempts, describeFiles, describeInference, describeOrigin, describeReason } from "./sections.js";

/** A story as a document for reviewers and newcomers. */
export function narrate(story: Story): Document {
  const { changes } = story;
  const [explanation, glossary] = describeInference(story);
  const [only] = changes;
  if (only && changes.length === 1) {
    const title = story.title ?? subjectOf(only);
    const lead = [remark(...describeOrigin(only), ` In ${projectsOf(story)}.`), ...caveats(story)];
    return { title, lead, body: [...tell(only, title, 2), ...explanation, ...glossary] };
  }
  const hasAttempts = changes.some(({ attempts }) => attempts.length > 0);
  const projects = projectsOf(story);
  const chapters = changes.map((change, i) => ({ change, title: heading(2, `Change ${i + 1}: ${subjectOf(change)}`) }));
  const rows = chapters.map(({ change, title }, i): Inline[][] => [
    [`${i + 1}`],
    [{ link: title, text: subjectOf(change) }],
    [linesOf(change.files)],
    [briefEvidence(change)],
    ...(hasAttempts ? [[`${change.attempts.length}`]] : []),
  ]);
  return {
    title:
      story.title ?? (projects.length === 1 ? `Changes to ${projects[0]}` : `Changes to ${projects.length} projects`),
    hasOverview: true,
    lead: [paragraph(summarise(story)), ...caveats(story)],
    body: [
      heading(2, "Overview"),
      { kind: "table", head: ["No.", "Change", "Lines", "Tests", ...(hasAttempts ? ["Rejected"] : [])], rows },
      ...explanation,
      ...chapters.flatMap(({ change, title }) => [
        title,
        remark(...describeOrigin(change), projects.length > 1 ? ` In ${basename(change.root)}.` : ""),
        ...tell(change, subjectOf(change), 3),
      ]),
      ...glossary,
    ],
  };
}

/** Only the sections that have something to say beyond the `title` above them. */
function tell(change: Change, title: string, level: number): Block[] {
  return [
    ...section(level, "Why", describeReason(change, title)),
    ...section(level, "What changed", describeFiles(change)),
    ...section(level, "Test evidence", describeEvidence(change)),
    ...section(level, "Why not otherwise", describeAttempts(change, level + 1)),
  ];
}

function summarise(story: Story): string {
  const { changes } = story;
  if (changes.length === 0) return "The record shows no change.";
  const days = changes.map(({ time }) => dayOf(time)).sort();
  const when = days[0] === days.at(-1) ? `on ${days[0]}` : `from ${days[0]} to ${days.at(-1)}`;
  const files = new Set(changes.flatMap(({ root, files }) => files.map(({ path }) => `${root}/${path}`)));
  const rejected = changes.flatMap(({ attempts }) => attempts).length;
  const size = `${count(files.size, "file")} (${linesOf(changes.flatMap((change) => change.files))})`;
  const attempts = ` ${count(rejected, "attempt")} on the same files ${rejected === 1 ? "was" : "were"} rejected.`;
  return `${count(changes.length, "change")} to ${projectsOf(story).join(", ")} ${when}, in ${size}.${rejected > 0 ? attempts : ""}`;
}

function caveats(story: Story): Block[] {
  return JSON.stringify(story).includes(MASK) ? [remark("What looked like a secret is masked.")] : [];
}
