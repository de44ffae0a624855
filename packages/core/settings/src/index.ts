export {
  type ExplainedSettings,
  explainSettings,
  loadSettings,
  PROJECT_FILE,
  parseProjectSettings,
  resolveInbox,
} from "./load.js";
export { type Settings, SettingsError } from "./settings.js";
