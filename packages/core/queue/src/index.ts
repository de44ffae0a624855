export { type DaemonOptions, runDaemon } from "./daemon/daemon.js";
export { recoverProjects, withProject } from "./project.js";
export { refuseWaiting } from "./refuse.js";
export { isInsideGit, type Route, routePatch } from "./route.js";
export { findInterrupted, runNow, runWaiting } from "./run-now.js";
export { aboutStored, maxStoredBytes, readStoredJob } from "./stored-job.js";
