export { dispatchPatches } from "./dispatch/dispatch.js";
export {
  DeclinedError,
  type DispatchEvent,
  type DispatchOptions,
  type FleetVerdict,
} from "./dispatch/types.js";
export { deploySensor, withdrawSensor } from "./hosts/deploy.js";
export { pollSensors, type SensorReport } from "./hosts/known.js";
export { type Host, isTarget } from "./hosts/ssh.js";
export { rankNodes } from "./rank.js";
export { type FleetNode, readFleet } from "./roster.js";
export type { WorkerEvent, WorkerOptions } from "./worker/types.js";
export { runWorker } from "./worker/worker.js";
