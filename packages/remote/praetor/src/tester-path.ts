import { extname } from "node:path";
import { fileURLToPath } from "node:url";

/** The tester lies beside this module, both in the package and in the bundle, where all end in .cjs. */
export function testerPath(): string {
  const here = new URL(import.meta.url);
  return fileURLToPath(new URL(`praetor-tester${extname(here.pathname)}`, here));
}
