// The script for Nushell, and the answer to it.

import type { Spec } from "../../spec.ts";
import { quote } from "../../text/quote.ts";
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
import { NUSHELL_SPECIAL, quoteForNushell, unquoteNushell } from "./quoting.ts";

/**
 * Returns the script for Nushell. Its `extern` goes on working if the user sets
 * an external completer later. A program that is typed as a path or after `^`
 * reaches only that completer, so the script also puts itself in front of it.
 *
 * A newer Nushell gives a completer the inputs that it names, and keeps its answers
 * unless told not to. An older one, such as 0.115, gives it only the list of spans.
 */
export function nushellScript(name: string, id: string): string {
  if (/[#%^]/.test(name)) {
    throw new RangeError(`${quote(name)} cannot name a command in Nushell`);
  }
  // `extern` takes a bracket for the start of its parameters, even in quotes.
  const word = quoteForNushell(name).replaceAll("(", "\\u{28}")
    .replaceAll("[", "\\u{5b}");
  return `def ${id} [place] {
  let is_old = ($place | describe) starts-with list
  let spans = if $is_old { $place } else { $place.command }
  let typed = $spans.0 | str replace -ra '^\\^?["\\x27\`]?|["\\x27\`]$' '' | path expand -n
  let program = if $spans.0 =~ / and ($typed | path exists) { $typed } else { ${word} }
  let lines = try {
    '' | run-external $program '${REQUEST}' nushell ...($spans | skip 1)
    | complete | get stdout | into binary | decode utf-8 | lines
    | skip until { $in == '${START_MARK}' }
  } catch { [] }
  if '${END_MARK}' not-in $lines or 'default' in $lines { return null }
  let records = $lines | take until { $in == '${END_MARK}' } | each { split row "\\t" }
  let extensions = $records | where $it.0 == extension | each { get 1 }
  let words = $records | where $it.0 in [word part] | each {|record|
    {value: ($record.1 + if $record.0 == word { ' ' } else { '' })}
    | merge (if $record.2 == '' { {} } else { {description: $record.2} })
  }
  let paths = $records | where $it.0 == paths | each {|record|
    $record.3 | commandline complete --detailed --type path | each {|path|
      let name = $path.display_override? | default $path.value
      let fits = $extensions == [] or ($extensions | any {|ending| $name ends-with $ending })
      if $path.kind == directory or ($record.1 == file and $fits) {
        let word = $record.2 + $name
        let quoted = if $word =~ '${NUSHELL_SPECIAL}' { $word | to json } else { $word }
        {value: (if $record.2 == '' { $path.value } else { $quoted }), display_override: $name}
      }
    }
  }
  let all = $words | append ($paths | flatten)
  if $is_old { $all } else { {completions: $all, options: {cache: false}} }
}
@complete ${id}
extern ${word} []
$env.config.completions.external.completer = do {|others| {|place, buffer?|
  let is_old = ($place | describe) starts-with list
  let program = if $is_old { $place.0 } else { $place.command.0 }
  if ($program | str replace -ra '^\\^|.*/|["\\x27\`]' '') == ${word} { ${id} $place
  } else if $others == null { null
  } else if $is_old { do $others $place
  } else {
    $env.config.completions.external.completer = $others
    {completions: ($buffer | commandline complete --detailed), options: {cache: false}}
  }
} } $env.config.completions.external.completer?
`;
}

/**
 * An older Nushell splits an expression into several spans. This joins them again for
 * `(a b)`, `[a b]`, `$"a(b)"`, `--out=(a)` and `$env.NAME`.
 */
function joinSpans(spans: readonly string[]): string[] {
  const words: string[] = [];
  let depth = 0;
  for (const span of spans) {
    const last = words.length - 1;
    const word = words[last] ?? "";
    if (depth > 0 || (span === "(" && word.endsWith("="))) words[last] += span;
    else if (/^\$(env|nu)$/.test(word)) words[last] += `.${span}`;
    else words.push(span);
    if (/^([([{]\s*|\$["'])$/.test(span)) depth++;
    if (/^(\s*[)\]}]|["'])$/.test(span)) depth--;
  }
  return words;
}

/** Answers the words after the program's name, as they were typed. */
export async function answerNushell(
  spans: readonly string[],
  spec: Spec,
): Promise<AnswerRecord[]> {
  const words = joinSpans(spans).map(unquoteNushell);
  const offer = await printableOffer(words, spec, "prefix");
  const { entries, lead, paths, extensions } = offer;
  // `(pwd)/a` and `(pwd) /a` have the same spans. So if nothing fits after an
  // expression, the line may have been misread, and Nushell offers its files.
  const usesDefault = paths
    ? paths === "file" && !extensions && !lead
    : spans.some((span) => /^[$(]/.test(span));
  if (entries.length === 0 && usesDefault) return [SHELL_DEFAULT];
  const special = new RegExp(NUSHELL_SPECIAL);
  return [
    ...entries.map(({ value, description }) => {
      const quoted = special.test(value) ? quoteForNushell(value) : value;
      return [tagFor(value), quoted, description] as const;
    }),
    ...pathRecords(offer, (words.at(-1) ?? "").slice(lead.length)),
  ];
}
