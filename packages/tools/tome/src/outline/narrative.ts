import { basename } from "node:path";
import { count } from "@scriptor/terminal";
import { type Block, type Document, heading, type Inline, paragraph, remark } from "../document.js";
import { MASK } from "../secrets/mask.js";
import type { Change, Story } from "../story.js";
import { briefEvidence, describeEvidence } from "./evidence.js";
import { dayOf, linesOf, projectsOf, subjectOf } from "./phrases.js";
import {
  describeAttempts,
  describeFiles,
  describeInference,
  describeOrigin,
  describeReason,
  NO_ATTEMPTS,
} from "./sections.js";

/** A story as a document for reviewers and newcomers. */
export function narrate(story: Story): Document {
  const { changes } = story;
  const [explanation, glossary] = describeInference(story);
  const [only] = changes;
  const lead = [paragraph(summarise(story)), remark(provenance(story))];
  if (only && changes.length === 1) {
    return {
      title: story.title ?? subjectOf(only),
      lead: lead.toSpliced(1, 0, remark(...describeOrigin(only))),
      body: [...tell(story, only, 2), ...explanation, ...glossary],
    };
  }
  const projects = projectsOf(story);
  const chapters = changes.map((change, i) => ({ change, title: heading(2, `Change ${i + 1}: ${subjectOf(change)}`) }));
  const rows = chapters.map(({ change, title }, i): Inline[][] => [
    [`${i + 1}`],
    [{ link: title, text: subjectOf(change) }],
    [linesOf(change.files)],
    [briefEvidence(change)],
    [`${change.attempts.length}`],
  ]);
  return {
    title:
      story.title ?? (projects.length === 1 ? `Changes to ${projects[0]}` : `Changes to ${projects.length} projects`),
    lead,
    body: [
      heading(2, "Overview"),
      { kind: "table", head: ["No.", "Change", "Lines", "Tests", "Rejected"], rows },
      ...explanation,
      ...chapters.flatMap(({ change, title }) => [
        title,
        remark(...describeOrigin(change), projects.length > 1 ? ` In ${basename(change.root)}.` : ""),
        ...tell(story, change, 3),
      ]),
      ...glossary,
    ],
  };
}

function tell(story: Story, change: Change, level: number): Block[] {
  const paths = new Set(change.files.map(({ path }) => path));
  const elsewhere = story.changes.findIndex(
    ({ root, attempts }) =>
      root === change.root && attempts.some(({ files }) => files.some(({ path }) => paths.has(path))),
  );
  const none = elsewhere < 0 ? NO_ATTEMPTS : `Rejected attempts on these files are told under change ${elsewhere + 1}.`;
  return [
    heading(level, "Why"),
    ...describeReason(change),
    heading(level, "What changed"),
    ...describeFiles(change),
    heading(level, "Test evidence"),
    ...describeEvidence(change),
    heading(level, "Why not otherwise"),
    ...(change.attempts.length > 0 ? describeAttempts(change, level + 1) : [remark(none)]),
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

function provenance(story: Story): string {
  const masks = JSON.stringify(story).includes(MASK) ? " What looked like a secret is masked." : "";
  return `This states only what the record shows${story.inference ? ", except where it is marked as inference" : ""}.${masks}`;
}
