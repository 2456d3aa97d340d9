// The script for Elvish, and the answer to it. Elvish removes and adds quotes
// itself, and filters the candidates with the user's matcher.

import type { Spec } from "../../spec.ts";
import { inTypedCase } from "../offer.ts";
import {
  type AnswerRecord,
  END_MARK,
  pathRecords,
  printableOffer,
  REQUEST,
  START_MARK,
  tagFor,
} from "../records.ts";
import { quoteForElvish } from "./quoting.ts";

/**
 * Returns the script for Elvish. A program that is typed as a path reaches only
 * the catch-all completer, so the script also puts itself in front of that.
 *
 * Elvish does not pass on a word such as `(pwd)`, so the program may misread
 * the rest of the line. The script then offers files as well.
 */
export function elvishScript(name: string, id: string): string {
  const word = quoteForElvish(name);
  return `use str
use path
fn ${id} {|program @words|
  var lines = [(try { (external $program) ${REQUEST} elvish $@words 2>/dev/null </dev/null } catch { })]
  var records = []
  var state = before
  for line $lines {
    if (and (==s $state inside) (==s $line '${END_MARK}')) { set state = after }
    if (==s $state inside) { set records = (conj $records [(str:split "\\t" $line)]) }
    if (and (==s $state before) (==s $line '${START_MARK}')) { set state = inside }
  }
  if (!=s $state after) { set records = [] }
  if (or (!=s $state after) (str:contains $edit:current-command ')')) {
    set records = (conj $records [paths file '' $words[-1]])
  }
  var extensions = []
  for record $records {
    var tag @fields = $@record
    if (==s $tag word) {
      edit:complex-candidate $fields[0] &display=$fields[1] &code-suffix=' '
    } elif (==s $tag part) {
      edit:complex-candidate $fields[0] &display=$fields[1]
    } elif (==s $tag extension) {
      set extensions = (conj $extensions $fields[0])
    } elif (==s $tag paths) {
      var kind lead path = $@fields
      for file [(try { edit:complete-filename $path } catch { })] {
        var name = $file[stem]
        var fits = (or (eq $extensions []) (each {|ending| str:has-suffix $name $ending } $extensions))
        if (or (str:has-suffix $name /) (and (==s $kind file) $fits)) {
          if (==s $lead '') { put $file } else {
            edit:complex-candidate $lead$name &display=$name &code-suffix=$file[code-suffix]
          }
        }
      }
    }
  }
}
set edit:completion:arg-completer[${word}] = $${id}~
{
  var others = $edit:complete-filename~
  if (has-key $edit:completion:arg-completer '') { set others = $edit:completion:arg-completer[''] }
  set edit:completion:arg-completer[''] = {|@words|
    if (==s (path:base $words[0]) ${word}) { ${id} $@words } else { $others $@words }
  }
}
`;
}

/** Answers the words after the program's name. */
export async function answerElvish(
  words: readonly string[],
  spec: Spec,
): Promise<AnswerRecord[]> {
  const word = words.at(-1) ?? "";
  const offer = inTypedCase(await printableOffer(words, spec, "shell"), word);
  const { entries, lead } = offer;
  return [
    ...entries.map(({ value, description }) => {
      const about = description && ` (${description})`;
      return [tagFor(value), value, value.slice(lead.length) + about] as const;
    }),
    ...pathRecords(offer, word.slice(lead.length)),
  ];
}
