import { parseAllDocuments } from "yaml";

export function parseYaml(text: string): string | undefined {
  return parseAllDocuments(text, { uniqueKeys: false }).flatMap(({ errors }) => errors)[0]?.message;
}
