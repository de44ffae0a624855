/** Each row is one kind of file: its extensions, and the words by which a fence names its language. */
const KINDS = [
  ["py pyi pyw pyx bzl bazel gyp wsgi", "python python3 py3"],
  ["js mjs cjs jsx ts mts cts tsx vue svelte astro", "javascript typescript node react"],
  ["c h cc hh cpp hpp cxx hxx ino m mm cu", "c++ objc objective-c cuda"],
  ["sh bash zsh fish ksh", "shell"],
  ["html htm xhtml xml svg xsl xsd plist csproj erb ejs hbs jinja j2 twig vue svelte astro php", "django jinja2"],
  ["css scss sass less styl", ""],
  ["md mdx markdown", ""],
  ["json jsonc json5 jsonl ipynb", ""],
  ["yaml yml", ""],
  ["toml ini cfg conf properties env", "dotenv"],
  ["go mod", "golang"],
  ["rs", "rust"],
  ["rb rake gemspec", "ruby"],
  ["java gradle groovy", ""],
  ["kt kts", "kotlin"],
  ["cs", "csharp c#"],
  ["ex exs", "elixir"],
  ["hs", "haskell"],
  ["pl pm", "perl"],
  ["ps1 psm1", "powershell"],
  ["tf tfvars hcl", "terraform"],
  ["tex", "latex"],
  ["bat", "cmd batch"],
  ["mk", "make makefile"],
  ...["php", "swift", "lua", "sql", "scala", "dart", "r", "jl", "zig", "nix", "clj", "erl", "ml", "fs", "vb"].map(
    (extension) => [extension, ""],
  ),
  ...["proto", "graphql", "rst", "adoc", "txt", "csv", "tsv", "prisma", "cmake", "sol", "vim", "el", "lock"].map(
    (extension) => [extension, ""],
  ),
].map(([extensions = "", languages = ""]) => ({
  extensions: extensions.split(" "),
  languages: `${extensions} ${languages}`.trim().split(" "),
}));

const HAS_MEMBERS = /^(py(thon)?|[jt]sx?|(java|type)script|java|kotlin|c(sharp|s|pp)|go|rust|ruby|php|swift|lua)$/;
const OUTPUT = /^(console|output|log|terminal|shell-?session|sh-session|pycon|pytb|traceback)$/;
const OTHER_LANGUAGES = /^(text|plain|plaintext|diff|patch|code|docker|dockerfile|nginx|julia|clojure|ocaml)$/;
const BARE_NAME =
  /^((GNUm|M|m)akefile|(Docker|Container|Gem|Rake|Proc|Just|just|Vagrant|Jenkins|Pip|Pod|Brew|Caddy|Tilt)file|LICEN[CS]E|README|CHANGELOG|CHANGES|COPYING|AUTHORS|NOTICE|CODEOWNERS|VERSION|BUILD|WORKSPACE|CNAME)$/;

const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? "";

/** Whether a name is that of a file on its look alone. This tells "store.py" from "os.path". */
export function isKnownFile(path: string): boolean {
  const [name, extension] = [nameOf(path), extensionOf(path)];
  if (
    BARE_NAME.test(name.replace(/(?<=file)\.\w+$/, "")) ||
    /^\.(\w+(ignore|rc|config|attributes)|env(\.\w+)?)$/.test(name)
  )
    return true;
  return /\w\.\w+$/.test(name) && KINDS.some(({ extensions }) => extensions.includes(extension));
}

export function isLanguage(word: string): boolean {
  const lower = word.toLowerCase();
  if (BARE_NAME.test(word) && word !== lower) return false;
  return OUTPUT.test(lower) || OTHER_LANGUAGES.test(lower) || KINDS.some(({ languages }) => languages.includes(lower));
}

/** Whether a block in this language could be part of that file. */
export function fitsLanguage(path: string, language: string): boolean {
  if (OUTPUT.test(language)) return false;
  if (/^\.env\b/.test(nameOf(path)) && /^(ba)?sh$/.test(language)) return true;
  const named = KINDS.filter(({ languages }) => languages.includes(language));
  const own = KINDS.filter(({ extensions }) => extensions.includes(extensionOf(path)));
  if (named.length === 0) return true;
  return own.length === 0
    ? !(isShell(language) && BARE_NAME.test(nameOf(path)))
    : own.some((kind) => named.includes(kind));
}

export const isShell = (language: string): boolean =>
  /^(sh|bash|zsh|fish|shell|console|terminal|shell-?session|cmd|bat|powershell|pwsh|ps1?)$/.test(language);

/** Whether a name over code in this language is rather that of a member, such as "Cart.total". */
export const isMemberName = (name: string, language: string): boolean =>
  /^[\w$]+(\.[\w$]+)+$/.test(name) && !isKnownFile(name) && HAS_MEMBERS.test(language);

/** A file in which a line may well be a tag or a fence. One of an unknown kind may be. */
export const mayHoldMarkup = (path: string): boolean =>
  !isKnownFile(path) || isDocument(path) || fitsLanguage(path, "html") || /\.[jt]sx$/.test(path);

/** A file in which a line may well start with "-" or "+", or be a row of "=". */
export const isDocument = (path: string): boolean =>
  /\.(mdx?|markdown|rst|adoc|txt|diff|patch)$|(^|\/)[A-Z]+$/.test(path);
