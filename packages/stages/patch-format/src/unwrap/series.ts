import { startsEdit } from "../dialects/marked.js";
import type { Mail } from "./mime.js";

/** What "[PATCH v2 1/3] title" says. */
interface Posting {
  mail: Mail;
  title: string;
  version: number;
  part: number;
  parts: number;
  isResent: boolean;
}

interface Choice {
  chosen: Mail[];
  problems: string[];
  warnings: string[];
}

/** Of two versions the later counts, and a series goes in its order, whole or not at all. */
export function chooseMails(mails: Mail[]): Choice {
  const holdsEdit = ({ body }: Mail): boolean => body.some((_, at) => startsEdit(body, at));
  const isAnswer = (mail: Mail): boolean => /^re:/i.test(mail.subject) && !holdsEdit(mail);
  const postings = (mails.every(isAnswer) ? mails : mails.filter((mail) => !isAnswer(mail))).map(readSubject);
  // A mail that only carries an attached one replaces nothing.
  const whole = new Set(postings.filter(({ mail, part }) => part === 0 || holdsEdit(mail)));
  const current = postings.filter(
    (posting, at) => !postings.some((other, i) => whole.has(other) && supersedes(other, posting, i > at)),
  );
  const warnings = postings
    .filter((posting) => !current.includes(posting))
    .map(({ mail }) => `"${mail.subject}" was left out, since a later version of it is there`);
  const problems = findRivals(current);
  for (const parts of new Set(current.map((posting) => posting.parts))) {
    const present = new Set(current.filter((posting) => posting.parts === parts).map(({ part }) => part));
    const missing = Array.from({ length: parts }, (_, index) => index + 1).find((part) => !present.has(part));
    // `git format-patch` writes a file for each part, and these are applied one by one.
    if (missing && mails.length === 1) warnings.push(`this is only part ${[...present]} of a series of ${parts}`);
    else if (missing) problems.push(`part ${missing} of a series of ${parts} is missing`);
  }
  const isOneSeries = new Set(current.map(({ part }) => part)).size === current.length;
  const ordered = isOneSeries ? current.toSorted((a, b) => a.part - b.part) : current;
  return { chosen: ordered.filter(({ part }) => part > 0).map(({ mail }) => mail), problems, warnings };
}

function readSubject(mail: Mail): Posting {
  const subject = /^(?:re: *)?((?:\[[^\]]*\] *)*)(.*?)( *[([]v\d+[)\]])?$/i;
  const [, tags = "", title = "", suffix = ""] = subject.exec(mail.subject) ?? [];
  const [, part = 1, parts = 1] = /\b(\d{1,4})\/(\d{1,4})\b/.exec(tags) ?? [];
  // A request for comments comes before version 1.
  const version = Number(/(?:\b|PATCH)v(\d+)\b/i.exec(tags + suffix)?.[1] ?? (/\bRFC\b/.test(tags) ? 0 : 1));
  return { mail, title, version, part: Number(part), parts: Number(parts), isResent: /resend|repost/i.test(tags) };
}

function supersedes(posting: Posting, other: Posting, isLater: boolean): boolean {
  if (posting.version === other.version) {
    const isSame = posting.title === other.title && posting.part === other.part;
    return isLater && isSame && (posting.isResent || posting.parts > 1);
  }
  // One part may be sent again alone. A series of another length replaces all of the old one.
  const isInSeries = posting.parts > 1 && other.parts > 1;
  const takesPlace = isInSeries && (posting.parts !== other.parts || posting.part === other.part);
  return posting.version > other.version && (posting.title === other.title || takesPlace);
}

/** A new version with a new title cannot be told from another patch, where both change one file. */
function findRivals(postings: Posting[]): string[] {
  const filesOf = ({ mail }: Posting): string[] => mail.body.filter((line) => line.startsWith("+++ "));
  return postings.flatMap((posting) => {
    const isRival = (other: Posting): boolean =>
      other.version > posting.version &&
      (other.parts === 1 || posting.parts === 1) &&
      filesOf(other).some((file) => filesOf(posting).includes(file));
    const rival = postings.find(isRival);
    return rival ? [`"${rival.mail.subject}" may be a new version of "${posting.mail.subject}"; send one of them`] : [];
  });
}
