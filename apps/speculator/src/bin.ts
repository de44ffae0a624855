import { main, runCommand } from "@scriptor/cli-kit";
import { speculator } from "./index.js";

void main("speculator", (argv) => runCommand("speculator", speculator, argv));
