// The script for zsh, and the answer to it.

import type { Spec } from "../../spec.ts";
import { columns } from "../../text/width.ts";
import { inTypedCase, type Offer } from "../offer.ts";
import {
  type AnswerRecord,
  END_MARK,
  printableOffer,
  REQUEST,
  SHELL_DEFAULT,
  START_MARK,
  tagFor,
} from "../records.ts";
import {
  isPlainName,
  lookupNamesOf,
  quoteForDescribe,
  quotePosixName,
} from "./quoting.ts";
import { splitLine } from "./split_line.ts";

/** Values wider than this do not push the other descriptions to the right. */
const MAX_PADDING = 30;

/** Returns the script for zsh. It can be sourced, or autoloaded from `fpath`. */
export function zshScript(name: string, id: string): string {
  const word = quotePosixName(name);
  const names = lookupNamesOf(name);
  const autoload = isPlainName(name) ? `#compdef ${names.join(" ")}\n` : "";
  return `${autoload}${id}() {
  local program=\${(Q)words[1]} line result=1 start end
  local -a lines fields expl matcher flags display names parts match mbegin mend
  if [[ ! -x $program ]]; then
    program=\${\${program/#\\~\\//\\$HOME/}//(#b)\\$(\\{|)([[:IDENT:]]##)(\\}|)/\${(P)match[2]}}
  fi
  { whence -p -- "$program" || functions -- "$program" } >/dev/null 2>&1 || program=${word}
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(j: :)words[1,CURRENT-1]} $QIPREFIX" "$PREFIX" 2>/dev/null </dev/null)}")
  start=\${lines[(ie)${START_MARK}]} end=\${lines[(ie)${END_MARK}]}
  (( start < end && end <= $#lines )) || { _default; return }

  _description -V values expl ${word}
  for line in "\${(@)lines[start+1,end-1]}"; do
    fields=("\${(@ps:\\t:)line}")
    case $fields[1] in
      default) _default && result=0 ;;
      skip) compset -p \${fields[2]//[^0-9]} ;;
      ignore-case) matcher=(-M 'm:{a-zA-Z}={A-Za-z}') ;;
      name-word) names+=("$fields[2]") ;;
      name-part) parts+=("$fields[2]") ;;
      word | part)
        flags=() display=("\${fields[3][1,COLUMNS-1]}")
        [[ $fields[1] == part ]] && flags+=(-S '')
        (( $#fields > 2 )) && flags+=(-l -d display)
        compadd "$expl[@]" "$matcher[@]" "$flags[@]" -- "$fields[2]" && result=0 ;;
      directories) _files -/ && result=0 ;;
      files) _files \${fields[2]:+-g} $fields[2] && result=0 ;;
    esac
  done
  (( $#names + $#parts )) && _describe -t values ${word} names -- parts -S '' && result=0
  return result
}
(( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i }
compdef ${id} ${names.map(quotePosixName).join(" ")}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then ${id} "$@"; fi
`;
}

/** Answers the line before `$PREFIX`, and `$PREFIX` itself. */
export async function answerZsh(
  [before = "", prefix = ""]: readonly string[],
  spec: Spec,
): Promise<AnswerRecord[]> {
  const text = before + prefix;
  const { words, typed, redirected } = splitLine(text);
  if (redirected) return [SHELL_DEFAULT];
  const offer = await printableOffer(words, spec, "shell");
  const { lead, paths, extensions, ignoreCase } = offer;

  const word = words.at(-1)!;
  // zsh counts the lead as it was typed, with its backslashes.
  const leadEnd = (typed[lead.length - 1]?.at ?? 0) + 1;
  const skipped = lead ? [...text.slice(before.length, leadEnd)].length : 0;
  const records: AnswerRecord[] = [
    ["skip", `${skipped}`],
    ...(ignoreCase ? [["ignore-case"] as const] : []),
    // zsh can ignore the case of ASCII letters only.
    ...zshCandidates(/[^ -~]/.test(word) ? inTypedCase(offer, word) : offer),
  ];
  // `_files` would run a command substitution to find the directory.
  if (typed.some(({ quoting }) => quoting === "$(")) return records;
  if (paths === "directory") records.push(["directories"]);
  if (paths === "file") records.push(["files", filePattern(extensions)]);
  return records;
}

/**
 * Commands and options go to `_describe`, which puts `-v` and `--verbose` on one
 * line. That changes the order, so values get their menu lines here instead.
 */
function zshCandidates({ entries, lead }: Offer): AnswerRecord[] {
  const values = entries.filter(({ kind }) => kind === "value");
  const isDescribed = values.some(({ description }) => description);
  const width = values.reduce(
    (widest, { value }) => Math.max(widest, columns(value.slice(lead.length))),
    0,
  );
  return entries.map(({ value: whole, description, kind }) => {
    const tag = tagFor(whole);
    const value = whole.slice(lead.length);
    if (kind === "name") {
      return [`name-${tag}`, quoteForDescribe(value, description)];
    }
    if (!isDescribed) return [tag, value];
    const padding = Math.max(Math.min(width, MAX_PADDING) - columns(value), 0);
    const about = description && `${" ".repeat(padding)}  -- ${description}`;
    return [tag, value, value + about];
  });
}

/** `_files` evaluates its pattern, so `?` stands for any unusual character. */
function filePattern(extensions: readonly string[] | undefined): string {
  if (!extensions) return "";
  const endings = extensions.map((it) => it.replace(/[^\w.+-]/gu, "?"));
  return `*(${endings.join("|")})(-.)`;
}
