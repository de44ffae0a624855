/** What may follow the words of `path`. In a list, a longer path comes before its start. */
export interface Choices {
  path: string;
  words: string[];
  flags: string[];
  takesIds: boolean;
}

const IDS = "scriptor completion --ids 2>/dev/null";

/** The branches of a `case` over the line so far, which set `flags` and `choices`. */
function branches(all: Choices[]): string {
  const lines = all.map(
    ({ path, words, flags, takesIds }) =>
      `    "${path} "*) flags="${flags.join(" ")}" choices="${takesIds ? `$(${IDS})` : words.join(" ")}" ;;`,
  );
  return lines.join("\n");
}

export const SHELLS: Record<string, (all: Choices[]) => string> = {
  bash: (all) => `_scriptor() {
  local flags choices word="\${COMP_WORDS[COMP_CWORD]}" line="\${COMP_WORDS[0]##*/} \${COMP_WORDS[*]:1:COMP_CWORD-1} "
  case "scriptor \${line#scriptor }" in
${branches(all)}
  esac
  [[ $word == -* ]] && choices=$flags
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _scriptor scriptor compara speculator
`,
  zsh: (all) => `#compdef scriptor compara speculator
_scriptor() {
  local flags choices line="\${words[1]:t} \${words[2,CURRENT-1]} "
  case "scriptor \${line#scriptor }" in
${branches(all)}
  esac
  [[ $PREFIX == -* ]] && choices=$flags
  compadd -- \${=choices} || _files
}
if [[ $funcstack[1] == _scriptor ]]; then _scriptor; elif (( $+functions[compdef] )); then compdef _scriptor scriptor compara speculator; fi
`,
  fish: (all) => `function __scriptor_choices
    set -l line (string join ' ' -- (commandline -opc) '' | string replace -r '^(\\S*/)?(scriptor )?' 'scriptor ')
    switch "$line"
${all.map(({ path, words, flags, takesIds }) => `        case '${path} *'\n            printf '%s\\n' ${[...words, ...flags].join(" ")}${takesIds ? `; ${IDS}` : ""}`).join("\n")}
    end
end
for name in scriptor compara speculator
    complete -c $name -a '(__scriptor_choices)'
end
complete -c scriptor -n __fish_use_subcommand -f
`,
};
