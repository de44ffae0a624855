import { basename, join, relative } from "node:path";
import { spelledOut } from "../abilities.js";
import type { Edit } from "../edits.js";
import { has, literally, readText } from "../files.js";
import { once } from "../once.js";
import { settingsText } from "../python-project.js";
import { RUNNERS } from "../runners/index.js";
import { inlineScripts, readManifest } from "../scripts.js";
import type { Suite } from "../suite.js";
import { type Graph, isTraced, readGraph } from "./graph.js";
import { FAR } from "./links.js";

const PROSE =
  /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|COPYING|NOTICE|AUTHORS|CHANGELOG|CHANGES|NEWS)(\.txt)?$/;
const DATA_FOLDER = /(^|\/)_*(tests?|specs?|testdata|fixtures?|snapshots?|templates?|prompts?|data|assets|src|lib)_*\//;
const OTHER_CODE = /\.(rs|java|kt|scala|[ch](pp)?|cc|cs|rb|php|sh|bats|cmake|gradle|xml)$|Makefile$|CMakeLists/;
const TEST_FILE =
  /(^|\/)(test[^/]*|[^/]*_test)\.py$|_test\.go$|([._-](test|spec)|(^|\/)test(-[^/]*)?|(^|\/)(tests?|spec|__tests__)\/.*)\.([cm]?[jt]s|[jt]sx)$/;
const TEST = /^[ \t]*(async )?def test|(?<![\w.$])(it|test)(\.\w+)*[(`]|^func (Test|Example|Fuzz)/gm;
const MOCHA_SETTINGS = ["json", "jsonc", "yml", "yaml"].map((kind) => `.mocharc.${kind}`);

const graphs = new WeakMap<readonly Edit[], Graph | undefined>();

/** A change's suites share one reading of the project. */
export function graphFor({ root }: Suite, edits: readonly Edit[]): Graph | undefined {
  return (graphs.has(edits) ? graphs : graphs.set(edits, readGraph(root, edits))).get(edits);
}

/** How many tests a file's text declares. The runner may make more of them. */
export const countTests = (graph: Graph, path: string): number => graph.textOf(path)?.match(TEST)?.length ?? 0;

export const isTestFile = (path: string, text = ""): boolean => TEST_FILE.test(path) && text.search(TEST) >= 0;

/** The files under a suite's folder that hold tests, by their names and texts, and those that are `known` to. */
export function testFilesIn(graph: Graph, { root, folder }: Suite, known: ReadonlySet<string> = new Set()): string[] {
  const top = relative(root, folder);
  const looksSo = (path: string): boolean =>
    (top === "" || path.startsWith(`${top}/`)) && TEST_FILE.test(path) && isTestFile(path, graph.textOf(path));
  return graph.files.filter((path) => known.has(path) || looksSo(path));
}

/** Tells text for people, which no code that we cannot follow has named. Whether a test reads it shows in the graph. */
export function proseTest(graph: Graph, suite: Suite): (path: string) => boolean {
  if (/doctest-glob|markdown|\.(md|rst)\b/i.test(setUpOf(suite))) return () => false;
  const otherCode = graph.files.filter((file) => OTHER_CODE.test(file));
  const isNamed = once((name) => otherCode.some((file) => graph.textOf(file)?.includes(name)));
  return (path) =>
    PROSE.test(path) && (!DATA_FOLDER.test(path) || basename(path).startsWith("README")) && !isNamed(basename(path));
}

/**
 * The source files that a change to these paths cannot affect. Undefined if that cannot be told: for data, settings,
 * dependencies, and code that no test imports or that the runner loads for every test.
 */
export function unaffectedBy(graph: Graph, suite: Suite, paths: readonly string[]): string[] | undefined {
  const isProse = proseTest(graph, suite);
  const code = paths.filter((path) => !isProse(path));
  const isSettings = (path: string): boolean => RUNNERS.some(({ settings }) => settings?.test(path));
  if (code.some((path) => !isTraced(path) || isSettings(path))) return undefined;
  const tests = testFilesIn(graph, suite);
  const imported = graph.usedBy(tests);
  if (!code.every((path) => (imported.get(path) ?? FAR) < FAR)) return undefined;

  const users = graph.usersOf(paths);
  // That a file starts processes is no reason to think that it reads prose.
  const affected = new Set([...users].flatMap(([path, distance]) => (code.length > 0 || distance < FAR ? path : [])));
  const setUp = setUpOf(suite);
  const isTest = new Set(tests);
  const isLoadedForAll = (path: string): boolean =>
    isSettings(path)
      ? basename(path) !== "conftest.py" && isAbove(path, suite)
      : !isTest.has(path) && names(setUp, path, suite);
  if (/pytest11/.test(setUp) || [...affected].some(isLoadedForAll)) return undefined;
  return graph.files.filter((path) => isTraced(path) && !affected.has(path));
}

function isAbove(path: string, { root, folder }: Suite): boolean {
  const home = join(root, path, "..");
  return `${folder}/`.startsWith(`${home}/`) || home.startsWith(`${folder}/`);
}

/** The command, and the parts of the settings that are not code and can tell a runner to load something. */
function setUpOf(suite: Suite): string {
  const { command, scripts = {}, folder } = spelledOut(suite);
  const { jest, mocha, ava } = readManifest(folder);
  const files = [...MOCHA_SETTINGS, "jest.config.json"].filter((name) => has(folder, name));
  return [
    inlineScripts(command, scripts),
    JSON.stringify([jest, mocha, ava]),
    ...files.map((name) => readText(folder, name)),
    ...(settingsText(folder).match(/(?<![\w-])-p["',\s]*\S+|pytest11|doctest-glob|markdown-docs/g) ?? []),
  ].join("\n");
}

function names(text: string, path: string, { root, folder }: Suite): boolean {
  const stem = relative(folder, join(root, path)).replace(/\.\w+$/, "");
  const module = stem.replace(/^src\//, "").replaceAll("/", ".");
  const forms = `${literally(stem)}\\.\\w+|(?<=\\./|>/|-r |require[= ])${literally(stem)}|(?<=-p["',\\s]*)${literally(module)}`;
  return text.includes(basename(stem)) && new RegExp(`(${forms})(?![\\w/-])`).test(text);
}
