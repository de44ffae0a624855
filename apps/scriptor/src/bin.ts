import { main } from "@scriptor/cli-kit";
import { dispatch } from "./dispatch.js";
import { SCRIPTOR } from "./menu.js";

void main("scriptor", (argv) => dispatch("scriptor", SCRIPTOR, argv));
