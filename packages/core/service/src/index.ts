export { findService, installService, isServiceActive, type ServiceState, uninstallService } from "./install.js";
export { readSecrets, type Secrets, secretsPath } from "./secrets.js";
export { renderUnit } from "./unit.js";
