// The script for bash, and the answer to it.
//
// bash 3.2 has no `compopt`, so the options cannot change at each TAB. There
// the script adds spaces itself, and replies with the typed text when readline
// must not offer files.

import type { Spec } from "../../spec.ts";
import {
  type AnswerRecord,
  END_MARK,
  isPrintable,
  pathRecords,
  printableOffer,
  REQUEST,
  SHELL_DEFAULT,
  START_MARK,
  tagFor,
} from "../records.ts";
import { lookupNamesOf, quoteForBash, quotePosixName } from "./quoting.ts";
import { type ShellLine, splitLine, startsExpansion } from "./split_line.ts";

/**
 * Returns the script for bash. Its functions' names start with `id`.
 *
 * Readline lists paths best, so the script leaves that to it where it can. The
 * script lists them itself if the path starts inside the replaced text, if there
 * are extensions or other candidates, or if there is no `compopt`.
 */
export function bashScript(name: string, id: string): string {
  const word = quotePosixName(name);
  const names = lookupNamesOf(name).map(quotePosixName).join(" ");
  return `# Prints a word without its quotes, and with ~ and $NAME expanded.
${id}__expand() {
  local _rest=$1 _quote= _c _name
  if [[ $_rest == \\~/* ]]; then _rest=\\$HOME\${_rest:1}; fi
  while [[ $_rest ]]; do
    _c=\${_rest:0:1} _rest=\${_rest:1}
    case $_quote$_c in
      \\'\\' | \\"\\") _quote= ;;
      \\' | \\") _quote=$_c ;;
      \\\\ | \\"\\\\) printf %s "\${_rest:0:1}"; _rest=\${_rest:1} ;;
      \\$ | \\"\\$)
        _rest=\${_rest#\\{}; _name=\${_rest%%[![:alnum:]_]*}
        _rest=\${_rest#"$_name"}; _rest=\${_rest#\\}}
        if [[ $_name == [[:alpha:]_]* ]]; then printf %s "\${!_name-}"; fi ;;
      *) printf %s "$_c" ;;
    esac
  done
}
# Prints a record for each path that fits. It reads its caller's variables.
${id}__paths() (
  set +f; unset GLOBIGNORE; shopt -u failglob; shopt -s nullglob dotglob
  if [[ $(bind -v) == *'completion-ignore-case on'* ]]; then shopt -s nocaseglob; fi
  path=$(${id}__expand "$path")
  files=("$path"*)
  if [[ /$path == */.. ]]; then files=("$path"); fi
  for file in \${files[@]+"\${files[@]}"}; do
    tag=word
    if [[ -d $file ]]; then tag=part
    elif [[ $kind == directory ]]; then continue
    elif [[ \${extensions-} ]]; then
      tag=
      for extension in "\${extensions[@]}"; do
        if [[ $file == *"$extension" ]]; then tag=word; fi
      done
    fi
    if [[ ! $tag || $file == *[[:cntrl:]]* ]]; then continue; fi
    rest=\${file:\${#path}-letters} reply=$stem
    if [[ $rest != *[![:alnum:]./_-]* ]]; then reply+=$rest rest=; fi
    for ((i = 0; i < \${#rest}; i++)); do
      c=\${rest:i:1}
      case $quote$c in
        [[:alnum:]%+,./:=@_-]) reply+=$c ;;
        ? | \\'[\\'\\\\] | \\"[\\"\\$\\\`\\\\!]) reply+=$quote\\\\$c$quote ;;
        *) reply+=$c ;;
      esac
    done
    # Bash only wants a list to show, so the name is enough.
    if [[ \${COMP_TYPE-} == 63 ]]; then reply=\${file##*/}; fi
    if [[ $tag == part ]]; then reply+=/; fi
    if [[ $quote && $reply == "$quote"* ]]; then reply=$quote$reply; fi
    if [[ $quote && $reply == *"$quote" ]]; then reply+=$quote; fi
    printf '%s\\t%s\\n' "$tag" "$reply"
  done
)
# Reads records into its caller's variables, up to the end mark.
${id}__read() {
  local line text tab=$'\\t'
  while IFS= read -r line; do
    text=\${line#*"$tab"}
    case \${line%%"$tab"*} in
      ${END_MARK}) return 0 ;;
      word) COMPREPLY+=("$text") ;;
      part) COMPREPLY+=("$text"); space= ;;
      default | dirnames) fallback=$line ;;
      replaced) replaced=\${text%"$tab"*} quote=\${text#*"$tab"} ;;
      stem) stem=\${text%"$tab"*} letters=\${text##*[!0-9]} ;;
      extension) extensions+=("$text") ;;
      paths) kind=\${text%%"$tab"*} path=\${text##*"$tab"} ;;
    esac
  done
  return 1
}
${id}() {
  local program line fallback= replaced= quote= space=' ' has_compopt=
  local kind= path= stem= letters=0 extensions
  extensions=() COMPREPLY=()
  if type compopt >/dev/null 2>&1; then has_compopt=1; fi
  program=$(${id}__expand "$1")
  case $(type -t -- "$program") in file | function) ;; *) program=${word} ;; esac
  {
    while IFS= read -r line && [[ $line != ${START_MARK} ]]; do :; done
    ${id}__read || { COMPREPLY=() kind= fallback=default; }
  } < <("$program" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "\${COMP_WORDBREAKS-}" 2>/dev/null </dev/null)

  if [[ $kind && ! ($has_compopt && $fallback && ! \${extensions-} && \${#COMPREPLY[@]} == 0) ]]; then
    ${id}__read < <(${id}__paths 2>/dev/null) || :
  fi
  if [[ ! $has_compopt ]]; then
    if [[ \${#COMPREPLY[@]} == 1 && ! $quote ]]; then COMPREPLY[0]+=$space; fi
    if [[ \${#COMPREPLY[@]} == 0 && $fallback != default ]]; then COMPREPLY=("$replaced"); fi
  elif [[ \${#COMPREPLY[@]} != 0 ]]; then
    compopt -o nosort 2>/dev/null || :
    if [[ ! $space ]]; then compopt -o nospace 2>/dev/null; fi
  elif [[ $fallback == default ]]; then
    compopt -o bashdefault -o default 2>/dev/null
  elif [[ $fallback ]]; then
    compopt -o dirnames 2>/dev/null
  fi
  return 0
}
if type compopt >/dev/null 2>&1; then
  complete -F ${id} -- ${names}
else
  complete -o nospace -o bashdefault -o default -F ${id} -- ${names}
fi
`;
}

/** Returns the start of the text that readline will replace. */
function replacedStart(line: ShellLine, wordBreaks: string): number {
  if (line.quote) return line.quoteStart;
  const last = line.typed.filter(({ character, quoting }) =>
    !quoting && wordBreaks.includes(character)
  ).at(-1);
  if (!last) return line.wordStart;
  // These two stay in the text, so that bash can complete hosts and variables.
  return "@$".includes(last.character) ? last.at : last.at + 1;
}

/** Answers the line up to the cursor, and the value of `COMP_WORDBREAKS`. */
export async function answerBash(
  [text = "", wordBreaks = ""]: readonly string[],
  spec: Spec,
): Promise<AnswerRecord[]> {
  const line = splitLine(text);
  const { words, typed, quote } = line;
  const start = replacedStart(line, wordBreaks);
  const replaced = text.slice(start);
  if (line.redirected || line.expanding || !isPrintable(replaced)) {
    return [SHELL_DEFAULT];
  }

  const offer = await printableOffer(words, spec, "prefix");
  const keptLength = typed.filter(({ at }) => at < start).length;
  const records: AnswerRecord[] = [
    ["replaced", replaced, quote.slice(-1)],
    ...offer.entries.map(({ value }) =>
      [tagFor(value), quoteForBash(value.slice(keptLength), quote)] as const
    ),
  ];
  if (!offer.paths) return records;

  // Readline can list paths itself only if it replaces the whole path.
  if (keptLength === offer.lead.length) {
    records.push(offer.paths === "file" ? SHELL_DEFAULT : ["dirnames"]);
  }
  const path = typed.slice(offer.lead.length);
  // The script expands this path, so literal quotes and `$` need a backslash.
  const escaped = path.map((it) =>
    `\\'"$`.includes(it.character) && !startsExpansion(it)
      ? `\\${it.character}`
      : it.character
  );
  return [
    ...records,
    stemRecord(replaced, quote === "'", path.length),
    ...pathRecords(offer, escaped.join("")),
  ];
}

/**
 * A path is completed by adding to the text as typed, which keeps its `~`,
 * variables and quotes. Only its last letters are replaced, since their case
 * may be wrong. Returns the text to keep, and how many letters to replace.
 */
function stemRecord(
  replaced: string,
  inSingleQuotes: boolean,
  pathLength: number,
): AnswerRecord {
  const text = inSingleQuotes ? replaced : replaced.replace(/(\\.)|\\$/g, "$1");
  const letters = /(?<![$\w.-])[\w.-]*$/.exec(text)?.[0].length ?? 0;
  const count = Math.min(letters, pathLength);
  return ["stem", text.slice(0, text.length - count), `${count}`];
}
