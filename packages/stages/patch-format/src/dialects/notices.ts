import { fromByteString } from "../bytes.js";
import { addFile, peek, type Reader, refuse, warn } from "../reader.js";

const UNWRITTEN =
  /^(Symbolic links .+ differ$|File .+ is a [a-z ]+ while file .+ is a [a-z ]+$|Submodule \S+ [0-9a-f]{7,}\.{2,3}[0-9a-f]{7,})/;

/** Lines by which diff, svn, hg and git report a change that they did not write out. */
export function readNotice(reader: Reader): boolean {
  const line = fromByteString(peek(reader).slice(0, 2000));
  if (
    /^(Binary files .+ differ$|Binary file .+ has changed$|Cannot display: file marked as a binary type)/.test(line)
  ) {
    refuse(reader, `the patch reports a binary change but does not carry its bytes: "${line}"`);
  } else if (line.startsWith("Index: ") && peek(reader, 1).startsWith("====") && /^(Index: |$)/.test(peek(reader, 2))) {
    warn(reader, `the diff lists ${line.slice(7)} but shows no change to it`);
  } else if (/^(diff --(cc|combined) |@@@ -)/.test(line))
    refuse(reader, "a combined diff of a merge cannot be applied");
  else if (UNWRITTEN.test(line)) refuse(reader, `the patch reports a change but does not carry it: "${line}"`);
  else if (/^diff( -\S+)* (-[a-zA-Z]*T[a-zA-Z]*|--initial-tab) /.test(line) && peek(reader, 2).startsWith("+++ "))
    refuse(reader, "diff -T puts tabs before the lines; make the diff without it");
  else if (/^Only in .+: /.test(line)) warn(reader, `"${line}": the diff does not carry this file; diff -N would`);
  else if (line.startsWith("Property changes on: ")) readProperties(reader, line.slice(21));
  else return false;
  reader.at++;
  return true;
}

function readProperties(reader: Reader, path: string): void {
  while (reader.at + 1 < reader.lines.length && !/^(Index: |diff |Property changes on: |```)/.test(peek(reader, 1))) {
    reader.at++;
    const [, verb, name] = /^(Added|Deleted|Modified|Name): (.+)$/.exec(peek(reader)) ?? [];
    const newMode = verb === "Deleted" ? 0o100644 : 0o100755;
    if (name === "svn:executable") addFile(reader, "unified", { action: "modify", path, hunks: [], newMode });
    else if (name) warn(reader, `the svn property ${name} of ${path} is not part of the file and was left out`);
  }
}
