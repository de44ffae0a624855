import { parse } from "@babel/parser";

export function parseJavaScript(text: string, flow: boolean): undefined {
  parse(text, {
    sourceType: "unambiguous",
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    plugins: flow ? ["jsx", "decorators", "flow"] : ["jsx", "decorators"],
  });
}
