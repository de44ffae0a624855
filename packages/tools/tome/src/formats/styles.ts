const LIGHT = {
  page: "#ffffff",
  ink: "#22262b",
  quiet: "#5d6670",
  rule: "#d9dde2",
  panel: "#f6f7f9",
  link: "#1a5cb0",
  green: "#1c7439",
  greenPanel: "#e4f6e8",
  red: "#b3261e",
  redPanel: "#fdebea",
  amber: "#9a6400",
  amberPanel: "#fdf6e3",
  keyword: "#8a2fa8",
  string: "#0b5c73",
};

const DARK: typeof LIGHT = {
  page: "#16191d",
  ink: "#dde1e6",
  quiet: "#9aa4af",
  rule: "#353b43",
  panel: "#1e2228",
  link: "#7db4f5",
  green: "#6fcf8b",
  greenPanel: "#173322",
  red: "#f28b82",
  redPanel: "#3d1f20",
  amber: "#e3b65a",
  amberPanel: "#2e2817",
  keyword: "#d2a0f0",
  string: "#86d0e3",
};

/** Written out for each palette, since PDF engines know little of CSS variables. */
const paint = (colours: typeof LIGHT): string => `
html { color: ${colours.ink}; background: ${colours.page}; }
a, .hljs-title, .hljs-attr, .hljs-name { color: ${colours.link}; }
.quiet, th, .number, .gap, .hljs-comment, .hljs-meta { color: ${colours.quiet}; }
h2, th, td, pre, blockquote { border-color: ${colours.rule}; }
pre, p code, li code, td code { background: ${colours.panel}; }
.added, .passed { background: ${colours.greenPanel}; border-color: ${colours.green}; }
.removed, .failed { background: ${colours.redPanel}; border-color: ${colours.red}; }
.doubt { background: ${colours.amberPanel}; border-color: ${colours.amber}; }
.added .sign { color: ${colours.green}; }
.removed .sign { color: ${colours.red}; }
.hljs-keyword, .hljs-literal, .hljs-type { color: ${colours.keyword}; }
.hljs-string, .hljs-regexp { color: ${colours.string}; }
.hljs-number, .hljs-built_in { color: ${colours.amber}; }`;

const BASE = `
html { font-family: system-ui, "Segoe UI", "Helvetica Neue", "Liberation Sans", sans-serif; line-height: 1.55; }
body { overflow-wrap: break-word; }
h1, h2, h3, h4 { line-height: 1.25; break-after: avoid; }
h1 { font-size: 2em; margin: 0 0 .5em; }
h2 { font-size: 1.4em; margin: 2em 0 .6em; padding-bottom: .3em; border-bottom: 1px solid; }
h3 { font-size: 1.1em; margin: 1.6em 0 .5em; }
h4 { font-size: 1em; margin: 1.2em 0 .3em; }
p { margin: .6em 0; }
a { text-decoration: none; }
code { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: .88em; }
p code, li code, td code { padding: .1em .25em; border-radius: 3px; }
p.passed code, p.failed code, p.doubt code { background: none; }
.quiet { font-size: .92em; }
blockquote { margin: .8em 0; padding: .05em 1em; border-left: 3px solid; }
p.passed, p.failed, p.doubt { padding: .5em 1em; border-left-width: 3px; border-left-style: solid; }
table { width: 100%; margin: .8em 0 1.2em; border-collapse: collapse; font-size: .95em; }
th, td { padding: .4em 1em .4em 0; border-bottom: 1px solid; text-align: left; vertical-align: top; }
th { font-size: .85em; }
td code { overflow-wrap: anywhere; }
tr, .line, pre.default, p.passed, p.failed { break-inside: avoid; }
pre { margin: .4em 0 1.2em; padding: .6em .8em; border: 1px solid; border-radius: 5px; font: inherit; font-size: .92em;
  line-height: 1.35; white-space: pre-wrap; tab-size: 4; }
pre code { display: block; line-height: 1.5; }
pre.diff { padding: .4em 0; }
.line { display: block; padding: 0 1ch 0 13ch; text-indent: -13ch; }
.number, .sign { display: inline-block; text-indent: 0; }
.number { width: 5ch; text-align: right; white-space: pre; }
.number::before { content: attr(data-line); }
.sign { width: 3ch; text-align: center; }
.gap { text-indent: -5ch; }
nav ul { margin: 0; padding: 0; list-style: none; }
nav li { margin: .35em 0; line-height: 1.35; }${paint(LIGHT)}`;

export const STYLES = {
  screen: `${BASE}
body { max-width: 54rem; margin: 0 auto; padding: 3rem 1.25rem 5rem; }
a:hover { text-decoration: underline; }
h2 { scroll-margin-top: 1rem; }
@media screen and (min-width: 72rem) {
  body { padding-left: 18rem; }
  nav { position: fixed; top: 0; bottom: 0; width: 14.5rem; margin-left: -17rem; padding: 3rem 0; overflow-y: auto; font-size: .9em; }
}
@media screen and (prefers-color-scheme: dark) {${paint(DARK)}
}
`,
  paper: `${BASE}
@page { size: A4; margin: 20mm 18mm; @bottom-center { content: counter(page); font: 9pt sans-serif; color: ${LIGHT.quiet}; } }
html { font-size: 10pt; }
body { margin: 0; }
pre { break-before: avoid; }
nav { margin-top: 1.5em; }
nav a::after { content: leader(".") target-counter(attr(href), page); color: ${LIGHT.quiet}; }
`,
};

/** Pandoc's theme for Word and TeX. Its diff grammar calls an added line a variable, and a removed one a string. */
export const PANDOC_THEME: string = JSON.stringify({
  "text-color": null,
  "background-color": LIGHT.panel,
  "line-number-color": null,
  "line-number-background-color": null,
  "text-styles": Object.fromEntries(
    Object.entries({ Variable: LIGHT.green, String: LIGHT.red, DataType: LIGHT.quiet }).map(([token, colour]) => [
      token,
      { "text-color": colour, "background-color": null, bold: false, italic: false, underline: false },
    ]),
  ),
});
