// How often `scriptor experiment` is right, in seeded simulation with its default settings.
import { compareSides } from "../packages/tools/experiment/dist/index.js";
import { simulate } from "../packages/tools/experiment/test/simulation.mjs";
import { record } from "./support.mjs";

const times = 4000;
const percent = (share) => `${(100 * share).toFixed(1)}%`;

for (const noise of ["normal", "skewed"]) {
  for (const spread of [3, 5, 10]) {
    const same = await simulate(compareSides, { change: 0, spread, noise, times });
    const { better, runs } = await simulate(compareSides, { change: -5, spread, noise, times });
    const [work, alarms] = [`${noise} noise of ${spread}%`, same.better + same.worse];
    record(`${work}: identical sides called different`, percent(alarms), "3 to 6%", alarms > 0.03 && alarms < 0.06);
    const figure = `${percent(better)}, in ${Math.round(runs)} runs`;
    record(`${work}: a 5% effect found`, figure, "75 to 85%", better > 0.75 && better < 0.85);
    const large = await simulate(compareSides, { change: -99, spread, noise, times });
    const pairs = `${percent(large.better)}, in ${large.runs.toFixed(1)} runs`;
    record(`${work}: a hundredfold gain found`, pairs, "all, in under 12", large.better === 1 && large.runs < 12);
  }
}
