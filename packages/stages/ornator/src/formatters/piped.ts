import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersUp } from "@scriptor/subprocess";
import picomatch from "picomatch";
import { type FormatRule, type Formatter, pipeThrough, readText, settingsFolders } from "../formatter.js";

type Call = { command: string[] } & Parameters<typeof pipeThrough>[3];

/** A formatter that takes one file at a time on stdin. */
function piped(callFor: (root: string, path: string) => Call | undefined): Formatter {
  return {
    tools: (root, path) => callFor(root, path)?.command.slice(0, 1) ?? [],
    format: (files, context) =>
      Promise.all(
        files.map((file) => {
          const call = callFor(context.root, file.path);
          return call && pipeThrough(file, call.command, context, call);
        }),
      ),
  };
}

export function fromRule({ files, command }: FormatRule): Formatter {
  const matchers = files.map((glob) => picomatch(glob, { dot: true, basename: !glob.includes("/") }));
  return piped((_, path) => {
    if (!matchers.some((matches) => matches(path))) return undefined;
    // A file name must not pass for an option.
    const name = path.startsWith("-") ? `./${path}` : path;
    return { command: command.map((word) => word.replaceAll("{path}", () => name)), takesAnyBytes: true };
  });
}

const hasAny = (folder: string, names: string[]): boolean => names.some((name) => existsSync(join(folder, name)));

export const biome: Formatter = piped((root, path) => {
  if (!/\.([cm]?[jt]s|[jt]sx|jsonc?|css|graphql|gql)$/.test(path)) return undefined;
  const cwd = settingsFolders(root, path).find((folder) => hasAny(folder, ["biome.json", "biome.jsonc"]));
  const skips = /formatter is currently disabled|path .*is ignored/;
  return cwd ? { command: ["biome", "format", `--stdin-file-path=${join(root, path)}`], cwd, skips } : undefined;
});

const SCRIPT_ENDINGS = ["js", "cjs", "mjs", "ts", "cts", "mts"];
const PRETTIER_FILES = [
  ".prettierrc",
  ...["json", "json5", "yaml", "yml", "toml", ...SCRIPT_ENDINGS].map((ending) => `.prettierrc.${ending}`),
  ...SCRIPT_ENDINGS.map((ending) => `prettier.config.${ending}`),
];

export const prettier: Formatter = piped((root, path) => {
  if (!/\.([cm]?[jt]s|[jt]sx|json[c5]?|css|scss|less|html?|vue|svelte|astro|mdx?|ya?ml|graphql|gql|hbs)$/.test(path))
    return undefined;
  const folders = settingsFolders(root, path);
  // A dependency's version starts with a digit or a range sign; settings are an object or a name.
  const isInManifest = (folder: string): boolean =>
    /"prettier"\s*:\s*(\{|"(@|\.|prettier-))/.test(readText(join(folder, "package.json")) ?? "");
  const configured = folders.find((folder) => hasAny(folder, PRETTIER_FILES) || isInManifest(folder));
  if (!configured) return undefined;
  const ignores = folders
    .flatMap((folder) => [".prettierignore", ".gitignore"].map((name) => join(folder, name)))
    .filter(existsSync);
  // Prettier 2 takes only the last of these, so the nearest .prettierignore goes there.
  const ordered = ignores
    .reverse()
    .sort((a, b) => Number(a.endsWith("prettierignore")) - Number(b.endsWith("prettierignore")));
  const command = [
    "prettier",
    ...ordered.flatMap((file) => ["--ignore-path", file]),
    "--stdin-filepath",
    join(root, path),
  ];
  return { command, cwd: configured, skips: /No parser could be inferred/ };
});

export const gofmt: Formatter = piped((_, path) =>
  path.endsWith(".go") && !/(^|\/)(vendor|testdata)\//.test(path) ? { command: ["gofmt"] } : undefined,
);

export const rustfmt: Formatter = piped((root, path) => {
  if (!path.endsWith(".rs")) return undefined;
  const editions = settingsFolders(root, path).map(
    (folder) => /^\s*edition\s*=\s*["'](\d+)/m.exec(readText(join(folder, "Cargo.toml")) ?? "")?.[1],
  );
  const edition = editions.find(Boolean);
  // With stdin, rustfmt looks for its settings from the working folder up.
  const cwd = foldersUp(dirname(join(root, path)), root).find(existsSync);
  return { command: ["rustfmt", "--emit", "stdout", ...(edition ? ["--edition", edition] : [])], cwd };
});
