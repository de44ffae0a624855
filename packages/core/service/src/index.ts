export { findService, installService, isServiceActive, type ServiceState, uninstallService } from "./install.js";
export { renderUnit } from "./unit.js";
