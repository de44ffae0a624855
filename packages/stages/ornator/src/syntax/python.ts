import { describeFailure } from "@scriptor/subprocess";
import { runTool, type ToolOptions } from "../formatter.js";

const SCRIPT = `
import binascii, sys
for line in sys.stdin:
    try:
        compile(binascii.a2b_base64(line), "", "exec", dont_inherit=True)
        print()
    except Exception as error:
        text = "%s on line %s" % (error.msg, error.lineno) if isinstance(error, SyntaxError) else repr(error)
        print(ascii(text)[1:-1])
`;

/** Compiles each source with the project's Python, in one call. A string instead says why that was not possible. */
export async function findPythonErrors(
  sources: Uint8Array[],
  path: string,
  options: ToolOptions,
): Promise<(string | undefined)[] | string> {
  const input = sources.map((source) => `${Buffer.from(source).toString("base64")}\n`).join("");
  const result = await runTool(["python3", "-I", "-S", "-W", "ignore", "-c", SCRIPT], path, options, {
    input,
    maxStdout: 2 ** 26,
  });
  if (!result.ok) return `python3 ${describeFailure(result)}`;
  return result.stdout
    .toString()
    .split("\n")
    .map((line) => line || undefined);
}
