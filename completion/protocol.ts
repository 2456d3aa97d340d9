// The scripts that a shell sources, and the program's side of their protocol.
// Users save these scripts, so what a saved one sends must always be answered:
// a change to the protocol takes a new request word. See docs/completions.md.

import { EarlyExit } from "../errors.ts";
import { exitAfter, type PrintSettings } from "../exit.ts";
import { programArgs } from "../host.ts";
import type { Spec } from "../spec/types.ts";
import { isControl, quote } from "../text/quote.ts";
import { type Candidate, type Offer, offerFor } from "./complete.ts";
import { quoteForBash, splitLine } from "./quoting.ts";

/** A shell that {@linkcode completionScript} can write for. */
export type Shell = "bash" | "zsh" | "fish";

/** Every shell that {@linkcode completionScript} can write for. */
export type CompletionShell = Shell | "nushell" | "elvish";

/** An option, so that a program that does not answer it refuses to run. */
const REQUEST = "--__complete=1";

function bashScript(name: string, id: string): string {
  return `${id}() {
  local paths lead candidate
  COMPREPLY=()
  {
    IFS= read -r paths && IFS= read -r lead || return 0
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <("\${1/#\\~/$HOME}" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  case $paths in
    file) compopt -o default 2>/dev/null ;;
    directory) compopt -o dirnames 2>/dev/null ;;
  esac
  if [[ \${#COMPREPLY[@]} == 1 && \${COMPREPLY[0]} == *[/=] ]]; then
    compopt -o nospace 2>/dev/null
  fi
  return 0
}
complete -F ${id} -- ${name}
`;
}

function zshScript(name: string, id: string): string {
  const autoload = /^[\w.+-]+$/.test(name) ? `#compdef ${name}\n` : "";
  return `${autoload}${id}() {
  local program=\${\${(Q)words[1]}/#\\~/$HOME} result=1
  local -a lines whole partial
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null </dev/null)}")
  whole=(\${\${(M)lines[3,-1]:#+*}#+})
  partial=(\${\${(M)lines[3,-1]:#-*}#-})
  _describe -t values value whole -- partial -S '' && result=0
  compset -p \${#lines[2]}
  case $lines[1] in
    file) _files && result=0 ;;
    directory) _files -/ && result=0 ;;
  esac
  return result
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${id} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef ${id} ${name}
fi
`;
}

function fishScript(name: string, id: string): string {
  return `function ${id}
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l word (string unescape -- "$typed"; or string unescape -- (string sub -e -1 -- "$typed"))
    set -l program (string replace -r '^~' -- "$HOME" $words[1])
    type -q -- $program; or return
    set -l lines ($program ${REQUEST} fish $words[2..] "$word" 2>/dev/null </dev/null)
    string join \\n -- $lines[3..]
    contains -- "$lines[1]" file directory; or return
    # A command that does not exist gets fish's own completion of paths.
    set -l rest (string sub -s (math (string length -- "$lines[2]") + 1) -- "$typed")
    set -l paths (complete -C "${id}_paths $rest")
    test $lines[1] = file; or set paths (string match -er -- '/(\\t|$)' $paths)
    string join \\n -- "$lines[2]"$paths
end
complete -c ${name} -e
complete -c ${name} -f -a '(${id})'
`;
}

function nushellScript(name: string, id: string): string {
  return `def ${id} [spans: list<string>] {
  let lines = ^$spans.0 ${REQUEST} fish ...($spans | skip 1) | lines
  if $lines.0 == none { $lines | skip 2 | split column "\\t" value description }
}
@complete ${id}
extern ${JSON.stringify(name)} [...words]
`;
}

function elvishScript(name: string): string {
  const word = `'${name.replaceAll("'", "''")}'`;
  return `use str
set edit:completion:arg-completer[${word}] = {|program @words|
  var paths lead @lines = ((external $program) ${REQUEST} fish $@words)
  for line $lines { str:split "\\t" $line | take 1 }
  if (!=s $paths none) { edit:complete-filename $words[-1] }
}
`;
}

function quoteName(shell: Shell, name: string): string {
  if (/^[\w.+-]+$/.test(name)) return name;
  if (shell !== "fish") return `'${name.replaceAll("'", "'\\''")}'`;
  // Fish's `complete` takes a second layer of escapes off a command's name.
  const inner = name.replace(/[ "$'()*;<>?[\\\]{|}~#&]/g, "\\$&");
  return `'${inner.replace(/['\\]/g, "\\$&")}'`;
}

/**
 * Returns a short script that makes a shell complete a program's words. The
 * script asks the program at each TAB, so it cannot go stale. The program must
 * call {@linkcode answerCompletion}.
 *
 * @example Usage
 * ```ts
 * import { completionScript } from "@x/argparse";
 * import { assertStringIncludes } from "@std/assert";
 *
 * assertStringIncludes(completionScript("fish", "pack"), "complete -c pack");
 * ```
 *
 * @param shell The shell that will source it.
 * @param name The command that users type.
 * @returns The script, with a final newline.
 * @throws {RangeError} For another shell, or a name that no command can have.
 */
export function completionScript(shell: CompletionShell, name: string): string {
  if (!/^[^-=][^=]*$/.test(name) || [...name].some(isControl)) {
    throw new RangeError(`${quote(name)} cannot be the name of a command`);
  }
  const encoded = name.replace(
    /[^a-z\d]/gi,
    (character) => `_${character.charCodeAt(0).toString(16)}_`,
  );
  const id = `_complete_${encoded}`;
  if (shell === "nushell") return nushellScript(name, id);
  if (shell === "elvish") return elvishScript(name);
  const word = quoteName(shell, name);
  if (shell === "bash") return bashScript(word, id);
  if (shell === "zsh") return zshScript(word, id);
  if (shell === "fish") return fishScript(word, id);
  throw new RangeError(
    `no script for ${
      quote(`${shell}`)
    }: use bash, zsh, fish, nushell or elvish`,
  );
}

/** Returns an answer: the kind of paths, their lead, then a line a candidate. */
function answerOf(
  { candidates, paths, lead = "" }: Offer,
  write: (candidate: Candidate) => string,
): string {
  // A line cannot hold a control character, nor should a prompt be given one.
  const printable = (text: string) => ![...text].some(isControl);
  return [
    paths && printable(lead) ? paths : "none",
    printable(lead) ? lead : "",
    ...candidates.filter(({ value }) => value && printable(value)).map(write),
    "",
  ].join("\n");
}

async function answer(
  spec: Spec,
  [shell, ...request]: readonly string[],
): Promise<string> {
  if (shell === "fish") {
    return answerOf(
      await offerFor(request, spec),
      ({ value, description }) =>
        description ? `${value}\t${description}` : value,
    );
  }

  const [line = "", replaced = ""] = request;
  const { words, redirected } = splitLine(line);
  const offer: Offer = redirected
    ? { candidates: [], paths: "file" }
    : await offerFor(words.slice(1), spec);
  if (shell === "zsh") {
    const escape = (text: string) => text.replace(/[:\\]/g, "\\$&");
    return answerOf(
      offer,
      ({ value, description }) =>
        (/[/=]$/.test(value) ? "-" : "+") + escape(value) +
        (description ? `:${description.replaceAll("\\", "\\\\")}` : ""),
    );
  }
  // Readline replaces only what follows the last `=`, `:` or opening quote.
  const kept = splitLine(line.slice(0, line.length - replaced.length));
  const start = kept.words.at(-1)!.length;
  return answerOf(
    offer,
    ({ value }) => quoteForBash(value.slice(start), kept.quote),
  );
}

/**
 * If a script of {@linkcode completionScript} started this process, answers it
 * and exits. Otherwise it returns. Call it before parsing, and before any slow
 * work.
 *
 * @example Usage
 * ```ts
 * import { answerCompletion, defineSpec, parseArgsOrExit } from "@x/argparse";
 *
 * const spec = defineSpec({ positionals: { file: { complete: "file" } } });
 *
 * await answerCompletion(spec);
 * const { file } = parseArgsOrExit(spec);
 * ```
 *
 * @param spec What the program accepts.
 */
export async function answerCompletion(spec: Spec): Promise<void> {
  await answerRequest(spec, programArgs(), {});
}

/** If `args` is a completion request, prints the answer and exits. */
export async function answerRequest(
  spec: Spec,
  [first, ...request]: readonly string[],
  settings: PrintSettings,
): Promise<void> {
  if (first !== REQUEST) return;
  exitAfter(new EarlyExit("completion", await answer(spec, request)), settings);
}
