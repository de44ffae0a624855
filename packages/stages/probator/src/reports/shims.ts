import { shellQuote } from "@scriptor/subprocess";
import { STOPPED } from "./plan.js";

/**
 * A script that stands before a tool on PATH. In its body the tool's name means the real one, and:
 * - `begin RUNNER "$@"` opens a report, or becomes the real tool if another runner has started this one;
 * - `record COMMAND…` runs the tool and copies its stdout to the report;
 * - `stopped_if_failed` notes that a runner which was told to stop at a failure has done so;
 * - `finish` exits as the runner did.
 */
export function shimScript(scratch: string, body: string): string {
  return `#!/bin/sh
scratch=${shellQuote(scratch)}
PATH=:$PATH:
while :; do
  case $PATH in *:"$scratch/bin":*) PATH=\${PATH%%:"$scratch/bin":*}:\${PATH#*:"$scratch/bin":} ;; *) break ;; esac
done
PATH=\${PATH#:}
PATH=\${PATH%:}
begin() {
  runner=$1
  shift
  [ "$SCRIPTOR_TESTS" = "$scratch" ] || exec "\${0##*/}" "$@"
  unset SCRIPTOR_TESTS
  n=1
  until mkdir "$scratch/reports/$n" 2>/dev/null || [ ! -d "$scratch/reports/$n" ]; do n=$((n + 1)); done
  report=$scratch/reports/$n
}
record() { { "$@"; echo $? >"$report/exit"; } | tee -a "$report/$runner"; }
stopped_if_failed() { [ "$(cat "$report/exit")" = 0 ] || : >"$scratch/${STOPPED}"; }
finish() {
  [ -e "$scratch/keep-going" ] && exit 0
  exit "$(cat "$report/exit")"
}
${body}
`;
}

/** Shell code that takes the arguments which fit a `case` pattern out of "$@". */
export const dropArgs = (pattern: string): string =>
  `for arg; do shift; case $arg in ${pattern}) ;; *) set -- "$@" "$arg" ;; esac; done`;
