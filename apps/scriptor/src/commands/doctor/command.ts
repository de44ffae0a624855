import { type Call, type Command, EXIT, isTerminal, paintFor, say, sayJson, screenWidth } from "@scriptor/cli-kit";
import { type ExplainedSettings, explainSettings, SettingsError } from "@scriptor/settings";
import { ROOT_FLAG, rootOf } from "../../root.js";
import { type Finding, problem } from "./finding.js";
import { checkInbox, checkProjects, checkService, checkState } from "./machine.js";
import { checkProject } from "./project.js";
import { renderFindings, renderSettings, type ShownSettings } from "./report.js";

export const doctor: Command = {
  description:
    "Checks the inbox, the service and this project's formatters and tests, and shows where each setting came from.",
  flags: [ROOT_FLAG, ["--all", "On a terminal too, list the settings that are at their defaults"]],
  async run(call: Call): Promise<number> {
    const root = rootOf(call);
    const explained = await explainSettings(root).catch((error) =>
      error instanceof SettingsError ? error : Promise.reject(error),
    );
    if (explained instanceof SettingsError) {
      print(call, root, {}, [problem("settings", explained.message, "correct or remove it"), await checkService()]);
      return EXIT.usage;
    }
    const { settings, sources } = explained;
    if (call.has("inbox")) [settings.inbox, sources.inbox] = [await call.inbox(), "--inbox"];
    const findings = [
      ...checkInbox(settings.inbox),
      checkState(),
      await checkService(),
      ...checkProjects(settings),
      ...(await checkProject(root, settings)),
    ];
    print(call, root, flatten(explained), findings);
    return findings.some(({ level }) => level === "problem") ? EXIT.environment : EXIT.done;
  },
};

function flatten({ settings: { inbox, ...tables }, sources }: ExplainedSettings): ShownSettings {
  const values = Object.entries(tables).flatMap(([table, keys]) =>
    Object.entries(keys).map(([key, value]): [string, unknown] => [`${table}.${key}`, value]),
  );
  // A URL may hold a password.
  values.unshift(["inbox", inbox.replace(/^([a-z]+:\/\/).*@/is, "$1***@").replace(/^([a-z]+:\/\/[^?]*)\?.*/is, "$1")]);
  return Object.fromEntries(values.map(([key, value]) => [key, { value, source: sources[key] ?? "default" }]));
}

function print(call: Call, root: string, settings: ShownSettings, findings: Finding[]): void {
  const [paint, width, isBrief] = [paintFor(1), screenWidth(), isTerminal(1) && !call.has("all")];
  if (call.json) sayJson({ version: 1, root, settings, findings });
  else say([...renderFindings(findings, width, paint), ...renderSettings(settings, isBrief, width, paint)]);
}
