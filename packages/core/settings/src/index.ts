export {
  type ExplainedSettings,
  explainSettings,
  loadSettings,
  PROJECT_FILE,
  parseProjectSettings,
  resolveInbox,
} from "./load.js";
export { DEFAULTS, type ProjectSettings, type Settings, SettingsError } from "./settings.js";
