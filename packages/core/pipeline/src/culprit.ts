/** A batch that broke some tests, and what is known of its items' part in that. They are named by their indexes. */
export interface Suspicion<Item> {
  items: Item[];
  /** Those that the tests point to, most suspect first. */
  likely: number[];
  /** The tests cannot tell whether the items before this one are there. */
  isIndependent(index: number): boolean;
  /** It makes sense without the items before it. */
  canStandAlone(index: number): boolean;
}

/** What the broken tests say of some items. `blamed`: there was just one, and it has its verdict. */
export type Finding = "passes" | "fails" | "blamed" | "unknown";

/** Guesses that miss cost a run each, which halving would have put to better use. */
const MAX_GUESSES = 4;

/**
 * Looks for the item with which the tests begin to fail, running no others. If it breaks them by itself it is `blamed`
 * at once. Otherwise its index is given: it can be judged only once the items before it have been.
 */
export async function findCulprit<Item>(
  { items, likely, isIndependent, canStandAlone }: Suspicion<Item>,
  tryOut: (items: Item[]) => Promise<Finding>,
): Promise<number | "blamed" | "unknown"> {
  const alone = (index: number): Promise<Finding> => tryOut(items.slice(index, index + 1));
  const isEnd = (finding: Finding): finding is "blamed" | "unknown" => finding === "blamed" || finding === "unknown";
  const [prime] = likely;
  const isPrimeTried = prime !== undefined && isIndependent(prime);
  const first = isPrimeTried ? await alone(prime) : "passes";
  if (isEnd(first)) return first;

  // The first `passing` items pass, and the first `failing` fail.
  let [passing, failing] = [0, items.length];
  for (let tries = 0; failing - passing > 1; tries++) {
    const open = likely.filter((index) => index >= passing && index < failing && !(isPrimeTried && index === prime));
    const guess = tries < MAX_GUESSES ? open[0] : undefined;
    const length = guess === undefined ? Math.ceil((passing + failing) / 2) : Math.min(guess + 1, failing - 1);
    const finding = await tryOut(items.slice(0, length));
    if (isEnd(finding)) return finding;
    if (finding === "fails") failing = length;
    else passing = length;
  }
  const last = canStandAlone(passing) ? await alone(passing) : "passes";
  if (isEnd(last)) return last;
  // The whole batch was seen to fail only in the company of other tests.
  const all = failing === items.length ? await tryOut(items) : "fails";
  return all === "fails" ? passing : all === "blamed" ? all : "unknown";
}
