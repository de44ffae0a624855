import type { Intent } from "../types.js";

const ORDER =
  /(?<!\b(?:the|this|that|these|an?|my|your|each|no|could|might|we|you'd) )\b(replace|change|update|modify|add|append|insert|create|put|rewrite|edit|save|paste|swap|remove|delete|rename|set|overwrite|fix (it|this|that)|make (it|this)|adjust|implement)\b/i;
const EXAMPLE =
  /\b(examples?|e\.g\.|for instance|usage|(use|call|run|try|import) (it|them)|you (could|might|would)|you can (\w+ )?(use|call|import|see|access|pass)|(to|can) (test|check|verify|run|try|reproduce|confirm)|is (then )?(used|called)|behaves|a test|outputs?|prints?|traceback|results? in|gives|produces)\b/i;
const WARNING = /\b((don't|do not|never) (write|do|use|apply)|not recommend|could look|if you wanted)\b/i;
const QUOTATION =
  /\b(current(ly)?|existing|original(ly)?|old|previous(ly)?|before|trouble|problem(atic)?|culprit|bug(gy)?|issue|cause|fails?|wrong|at present|right now|as it (is|stands)|for (reference|context)|looking at|let me (check|look|see|read))\b/i;
const RESULT =
  /\b(new|updated|revised|corrected|fixed|modified|improved|refactored|rewritten|final|complete|full|becomes?|should (be|look|read)|(the|to|this|a) fix(es)?|solution)\b/i;
const DISCARD =
  /\b((disregard|ignore|discard|forget|scratch|scrap|(do not|don't) (apply|use)) (it|that|this|(the|my) (above|previous|first|earlier|last|\w+ above))|instead of (that|the above)|(use|apply|try|do) this( \w+)? instead|(that|this|the above)( \w+)? (was a mistake|(is|was) (wrong|incorrect)|(won't|will not) work))\b/i;
const REGRET =
  /\b(never ?mind|rather than (that|the above)|wrong (file|place|function)|(won't|will not) help|above is (unnecessary|not needed|wrong)|my mistake|I (misread|misunderstood|was wrong)|(let me|I'll) (try again|start over))\b|(^|\n)\W*correction:/i;
const ONLY_SHOWN =
  /^\W*for (example|instance|reference|comparison)\b|\bfor (example|instance):|\b(to (undo|revert|roll back) (it|this|that)|(do not|don't) apply this)\b/i;
const DRAFT =
  /\b((first|initial|earlier|previous|naive) (try|attempt|idea|thought)|draft|(not for|before) merging|(do not|don't) apply)\b/i;
const HESITATION =
  /(^|[\n.!?] *)(but )?(wait|actually|hmm|oops|no)[,.!: ]|\b(reconsider|on second thoughts?|try again)\b/i;
const BETTER =
  /\b(final|corrected|revised|complete|correct|accurate|better|proper|cleaner|simpler|minimal) (\w+ )?(patch|diff|version|answer|fix|solution|one)\b/i;

/** What the words over a block say of it. The last sentence has the first say. */
export function readIntent(words: string): Intent {
  for (const sentence of sentencesOf(words).slice(-2).reverse()) {
    if (WARNING.test(sentence) && !/\binstead\b/i.test(sentence)) return "example";
    if (ORDER.test(sentence)) return "change";
    if (EXAMPLE.test(sentence)) return "example";
    if (RESULT.test(sentence)) return "change";
    if (QUOTATION.test(sentence)) return "quotation";
  }
  return "unstated";
}

function sentencesOf(words: string): string[] {
  return words
    .replace(/`[^`]*`|\S*\w[./]\w{2,}\S*/g, "_")
    .split(/(?<=[.!?])\s+(?=[A-Z_])|\n/)
    .filter((sentence) => /[a-z]{2}/i.test(sentence));
}

/** Whether the words over an edit give it as a mere attempt. */
export const callsDraft = (words: string): boolean => DRAFT.test(sentencesOf(words).at(-1) ?? "");

/** Whether the words over an edit may give it only to be looked at. */
export const onlyShows = (words: string): boolean => ONLY_SHOWN.test(sentencesOf(words).at(-1) ?? "");

/** Whether the words offer the next block in the stead of one before it, for the reader to choose. */
export function offersChoice(words: string): boolean {
  return /(^|[\n.:!?*#] *)(alternatively\b|or,? (you|if|better|simply|just|use|with)\b|or:|(option|alternative|approach) (2|b|two)\b|(an )?alternative\b|another (option|way|approach)\b)/i.test(
    words,
  );
}

/** How firmly the words take back what came before: outright, or only by calling the next block the better one. */
export function findRetraction(words: string): "outright" | "implied" | undefined {
  // A bare diff has no words, and these patterns are slow to compile.
  if (words === "") return undefined;
  const isRedone =
    HESITATION.test(words) && BETTER.test(words) && !/\b(also|additional(ly)?|as well|second|too)\b/i.test(words);
  if (DISCARD.test(words) || REGRET.test(words) || isRedone) return "outright";
  return HESITATION.test(words) || BETTER.test(words) ? "implied" : undefined;
}
