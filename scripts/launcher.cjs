#!/usr/bin/env node
// Each command is a copy of this file. It loads the bundle's chunks itself, since Node 20 can neither use their
// compiled code nor find them as quickly. V8 ignores compiled code that another version of it made.
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const COMPILED = [];
const loaded = new Map();

function load(name) {
  if (!name.startsWith("./")) return require(name);
  if (!loaded.has(name)) {
    const [filename, module] = [__dirname + name.slice(1), { exports: {} }];
    loaded.set(name, module);
    const source = `(function(exports,require,module,__filename,__dirname){${readFileSync(filename, "utf8")}\n})`;
    const cachedData = COMPILED.includes(name) ? readFileSync(`${filename}.v8`) : undefined;
    new Script(source, { filename, cachedData }).runInThisContext()(module.exports, load, module, filename, __dirname);
  }
  return loaded.get(name).exports;
}

// Some libraries look at `require.cache` or `require.main`.
Object.assign(load, require);
load(`.${__filename.slice(__dirname.length, -".cjs".length)}-main.cjs`);
