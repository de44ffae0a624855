// What a reply's commands do.

const COMMAND =
  /^(sudo )?(np[mx]|pnpm|yarn|bun|deno|node|pip3?|python3?|pytest|uv|poetry|cargo|go|make|mvn|gradle|dotnet|bundle|composer|git|cd|ls|mkdir|chmod|source|curl|docker|apt(-get)?|brew|\.\/[\w/.-]+)( [\w./"'-]|$)/;
const EDITING_COMMAND =
  /(^|[$&;|] *)(sed .*(-\w*i\b|--in-place)|perl .*-\w*i|(git )?(mv|rm) (-f )?[\w./-]+\.\w+|(cat|echo|printf)\b[^|]*>>? *["']?(?!\/)[\w./-]*[\w/][./][a-z]|cat *>>? *[\w.]|tee (-a )?[\w.])/;

export const isCommand = (line: string): boolean => COMMAND.test(line);

/** Whether a command changes a file of the project. We run none, so its reply cannot land whole. */
export const editsFile = (command: string): boolean =>
  command.split("\n").some((line) => EDITING_COMMAND.test(line.slice(0, 2000)));
