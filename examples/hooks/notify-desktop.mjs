#!/usr/bin/env node
// Shows a verdict as a desktop notification, through notify-send. Copy it into your project, and set:
//
//   [hooks]
//   applied = ["./notify-desktop.mjs"]
//   rejected = ["./notify-desktop.mjs"]
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { id, status, message } = JSON.parse(readFileSync(0, "utf8"));
// A notification's body is markup, and notify-send reads backslashes in it.
const body = message.replace(/[&<>\\]/g, (character) => `&#${character.charCodeAt(0)};`);
const urgency = status === "rejected" ? "critical" : "normal";
execFileSync("notify-send", ["--app-name=Scriptor", `--urgency=${urgency}`, "--", `${id} ${status}`, body]);
