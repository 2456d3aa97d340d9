// The script for fish, and the answer to it.

import type { Spec } from "../../spec.ts";
import {
  type AnswerRecord,
  END_MARK,
  pathRecords,
  printableOffer,
  REQUEST,
  SHELL_DEFAULT,
  START_MARK,
  tagFor,
} from "../records.ts";
import { quoteForFish } from "./quoting.ts";
import { splitLine } from "./split_line.ts";

/**
 * Returns the script for fish. One rule turns fish's own files off, and one
 * adds the candidates. They share a condition that asks the program, which fish
 * runs only once for each TAB. If the script cannot find a path's directory,
 * fish's own files stay on, because fish also reads `~user/` and abbreviations.
 */
export function fishScript(name: string, id: string): string {
  const word = quoteForFish(name);
  return `# Prints a path with ~ and $NAME expanded, unless it exists as it is.
function ${id}__expand -a _path
    test -e "$_path"; and printf '%s\\n' $_path; and return
    for _part in (string replace -r -- '^~/' '$$HOME/' $_path | string match -ra -- '\\$\\w+|.')
        set -l _name (string replace -rf -- '^\\$(\\w+)$' '$1' $_part)
        and set _part "$$_name"
        printf %s $_part
    end
    echo
end
# Prints the paths in the typed directory, for fish to filter.
function ${id}__paths -a kind lead path
    set -l typed (string replace -r -- '[^/]*$' '' "$path")
    set -l directory (${id}__expand "$typed")
    test -d "$directory."; or set ${id}__default true
    set -l files "$directory"*
    string match -qr -- '(^|/)\\.[^/]*$' "$path"; and set -a files "$directory".*
    string match -qr -- '(^|/)\\.\\.$' "$path"; and set -a files "$directory"..
    set -l endings (string escape --style=regex -- $argv[4..] | string join '|')
    set -l names (
        for file in (string match -rv -- '[[:cntrl:]]' $files)
            if test -d $file
                printf '%s/\\n' $file
            else if test $kind = file
                printf '%s\\n' $file
            end
        end | string match -er -- "(?:/|$endings)\\$" | string replace -r -- '^.*/(?=.)' ''
    )
    string join \\n -- "$lead$typed"$names
end
# Asks the program, and keeps the candidates and whether files fit.
function ${id}
    set -g ${id}__candidates
    set -g ${id}__default true
    # fish 4 has -x in place of -o.
    set -l words (commandline -xpc 2>/dev/null; or commandline -opc)
    set -l program (${id}__expand $words[1])
    type -q -- "$program"; or set program ${word}
    type -q -- $program; or return 0
    set -l line (commandline -pc | string collect)
    set -l lines ($program ${REQUEST} fish "$line" 2>/dev/null </dev/null)
    set -l start (contains -i -- ${START_MARK} $lines); or return 0
    set -l end (contains -i -- ${END_MARK} $lines); or return 0
    set lines $lines[$start..$end]
    contains -- default $lines; or set ${id}__default false
    set ${id}__candidates (string replace -rf -- '^(word|part)\\t' '' $lines)
    set -l extensions (string replace -rf -- '^extension\\t' '' $lines)
    set -l paths (string replace -rf -- '^paths\\t' '' $lines | string split \\t)
    and set -a ${id}__candidates (${id}__paths $paths $extensions)
    return 0
end
complete -c ${word} -e
complete -c ${word} -n ${id} -n 'test $${id}__default = false' -f
complete -c ${word} -n ${id} -k -a '$${id}__candidates'
`;
}

/** Answers the line up to the cursor. */
export async function answerFish(
  [text = ""]: readonly string[],
  spec: Spec,
): Promise<AnswerRecord[]> {
  const { words, redirected, quote } = splitLine(text, true);
  if (redirected) return [SHELL_DEFAULT];
  const offer = await printableOffer(words, spec, "shell");
  const { entries, lead, paths, extensions } = offer;
  const path = words.at(-1)!.slice(lead.length);
  // fish takes a path to start after `=` or `:`, wherever those stand. fish 4
  // does not look for one after `=` while a quote is open.
  const fishFindsPath = !/[:=]/.test(path) &&
    (lead === "" || (/^[^:=]*=$/.test(lead) && !quote));
  return [
    ...entries.map(({ value, description }) =>
      [tagFor(value), value, description] as const
    ),
    ...(paths === "file" && !extensions && fishFindsPath
      ? [SHELL_DEFAULT]
      : pathRecords(offer, path)),
  ];
}
