// Preloaded into a command, this stores beside each chunk the code that V8 compiled for it, in this run and earlier ones.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { basename } = require("node:path");
const vm = require("node:vm");

process.setMaxListeners(0);
vm.Script = class extends vm.Script {
  constructor(source, { filename }) {
    const path = `${filename}.v8`;
    // The name is stored too. It is copied, since a slice of a string would bring the packer's whole path along.
    const name = Buffer.from(basename(filename)).toString();
    super(source, { filename: name, cachedData: existsSync(path) ? readFileSync(path) : undefined });
    process.on("exit", () => writeFileSync(path, this.createCachedData()));
  }
};
