export { readHistory } from "./history.js";
export { type Installation, installSensor, removeSensor } from "./host/install.js";
export { LAUNCHER } from "./host/places.js";
export { runDeployed } from "./host/resident.js";
export { openMeter, type Sample } from "./meter.js";
export { type Readings, type Score, scoreOf } from "./score.js";
export { type Trend, trendOf } from "./trend.js";
export { type WatchOptions, watchMachine } from "./watch.js";
