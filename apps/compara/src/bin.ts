import { main, runCommand } from "@scriptor/cli-kit";
import { compara } from "./index.js";

void main("compara", (argv) => runCommand("compara", compara, argv));
