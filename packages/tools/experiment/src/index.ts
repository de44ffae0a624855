export { type Comparison, compareSides } from "./compare.js";
export { type Experiment, type ExperimentOptions, runExperiment } from "./experiment.js";
