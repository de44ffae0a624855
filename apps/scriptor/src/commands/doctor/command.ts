import { type Call, type Command, EXIT, paintFor, say, sayJson } from "@scriptor/cli-kit";
import { type ExplainedSettings, explainSettings, SettingsError } from "@scriptor/settings";
import { columns, safe } from "@scriptor/terminal";
import { ROOT_FLAG, rootOf } from "../../root.js";
import { type Finding, problem } from "./finding.js";
import { checkInbox, checkProjects, checkService } from "./machine.js";
import { checkProject } from "./project.js";

type Shown = Record<string, { value: unknown; source: string }>;

const MARKS = { ok: ["green", "✓"], warning: ["yellow", "!"], problem: ["red", "✗"] } as const;

export const doctor: Command = {
  description:
    "Shows the settings and where each came from, and checks the inbox, the service and this project's formatters and tests.",
  flags: [ROOT_FLAG],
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
      await checkService(),
      ...checkProjects(settings),
      ...(await checkProject(root, settings)),
    ];
    print(call, root, flatten(explained), findings);
    return findings.some(({ level }) => level === "problem") ? EXIT.environment : EXIT.done;
  },
};

function flatten({ settings: { inbox, ...tables }, sources }: ExplainedSettings): Shown {
  const values = Object.entries(tables).flatMap(([table, keys]) =>
    Object.entries(keys).map(([key, value]): [string, unknown] => [`${table}.${key}`, value]),
  );
  // A URL may hold a password.
  values.unshift(["inbox", inbox.replace(/^([a-z]+:\/\/).*@/is, "$1***@").replace(/^([a-z]+:\/\/[^?]*)\?.*/is, "$1")]);
  return Object.fromEntries(values.map(([key, value]) => [key, { value, source: sources[key] ?? "default" }]));
}

function print(call: Call, root: string, settings: Shown, findings: Finding[]): void {
  const paint = paintFor(1);
  const rows = Object.entries(settings).map(
    ([key, { value, source }]) =>
      [safe(key), `${safe(JSON.stringify(value))}  ${paint("dim", `(${safe(source)})`)}`] as const,
  );
  const lines = findings.flatMap(({ topic, level, message, fix }) => [
    `${paint(MARKS[level][0], MARKS[level][1])} ${topic.padEnd(10)}  ${safe(message)}`,
    ...(fix ? [`${" ".repeat(14)}Fix: ${safe(fix)}`] : []),
  ]);
  if (call.json) sayJson({ version: 1, root, settings, findings });
  else say([...(rows.length > 0 ? [paint("bold", "Settings"), ...columns(rows), ""] : []), ...lines]);
}
