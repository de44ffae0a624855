export { type DaemonOptions, runDaemon } from "./daemon.js";
