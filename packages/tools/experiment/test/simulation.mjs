// Seeded experiments on made-up measurements, for the tests and the benchmark.

/** Lehmer's generator: values between 0 and 1. */
function uniformFrom(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Each has a mean of 0 and a standard deviation of 1. */
const NOISES = {
  normal: (uniform) => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
  skewed: (uniform) => -Math.log(uniform()) - 1,
};

/** The share of each outcome, and the mean number of runs. `drift` is added with every measurement. */
export async function simulate(compareSides, { baseline = 100, change, spread, noise = "normal", drift = 0, times }) {
  const uniform = uniformFrom(20_250_825);
  const totals = { better: 0, worse: 0, inconclusive: 0, covered: 0, runs: 0, early: 0 };
  const truth = (100 * change) / Math.abs(baseline);
  for (let seed = 0; seed < times; seed++) {
    let level = baseline;
    const measure = (side) => {
      level += drift;
      return level + (side === "patched" ? change : 0) + spread * NOISES[noise](uniform);
    };
    const { outcome, percent, runs, stoppedEarly } = await compareSides(measure, { seed });
    totals[outcome]++;
    totals.covered += Number(percent !== null && percent.low <= truth && truth <= percent.high);
    totals.runs += runs;
    totals.early += Number(stoppedEarly);
  }
  return Object.fromEntries(Object.entries(totals).map(([name, total]) => [name, total / times]));
}
