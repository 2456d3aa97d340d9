// The script for PowerShell, and the answer to it. The script, the request and
// the answer are all ASCII, because Windows may change any other text on its way.

import type { Spec } from "../../spec.ts";
import {
  type AnswerRecord,
  END_MARK,
  pathRecords,
  printableOffer,
  REQUEST,
  START_MARK,
  tagFor,
} from "../records.ts";
import { isPlainName, readPowerShellWord } from "./quoting.ts";

/**
 * Returns the script for PowerShell. It uses only what Windows PowerShell 5.1
 * has, and what constrained language mode allows. The completer is kept in a
 * variable, so that a user can register it for an alias too.
 *
 * The request is one word of letters, digits and dots. Old versions and `.cmd`
 * files drop an empty argument, and do not escape quotes, `&` or `%`.
 */
export function powerShellScript(name: string, id: string): string {
  const word = isPlainName(name)
    ? `'${name}'`
    : `([regex]::Unescape('${toAscii(name)}'))`;
  return `$global:${id} = {
  param($typed, $command, $cursor)
  Set-StrictMode -Off
  $ErrorActionPreference = 'SilentlyContinue'
  $quote = { "'" + ($args[0] -replace '[''\\u2018-\\u201b]', '$0$0') + "'" }

  $program, $elements = $command.CommandElements
  $request = ''
  $end = 0
  $unchanged = ' '
  foreach ($element in $elements) {
    $length = $cursor - $element.Extent.StartOffset
    if ($length -le 0) { break }
    $end = $element.Extent.EndOffset
    $text = $element.Extent.Text
    $after = ''
    if ($end -gt $cursor) { $text, $after = $text.Substring(0, $length), $text.Substring($length) }
    # A candidate replaces only one item of a list, or what follows '-name:'.
    if ($element.Elements) { $after = $after -replace '\\s*,.*' }
    $item = ($text -replace '^(?:(?:''[^'']*''|"[^"]*"|\`.|[^''"\`])*,\\s*|-[^-][^:''"]*:)') + $after
    if ($end -ge $cursor -and $item) { $unchanged = $item }
    # PowerShell has put in the values of variables, and has run nothing.
    if ($end -ge $cursor -and $element.NestedExpressions) { $text = & $quote $typed.Trim('"') }
    $request += 'w' + ([int[]][char[]]$text -join '.')
  }
  if ($end -lt $cursor) { $request += 'w' }

  $status = $global:LASTEXITCODE
  $lines = $null | & $program.Value '${REQUEST}' powershell $request 2>$null
  $global:LASTEXITCODE = $status
  if ($lines -join "\`n" -cnotmatch '(?ms)^${START_MARK}$(.*?)^${END_MARK}$') { return }
  $records = $Matches[1] -split "\`n"

  $skip = 0
  $extensions = @()
  $offer = {
    param($text, $suffix, $label, $kind, $description)
    $text = $text.Substring($skip)
    if ($text -notmatch '^(?!--%$|-[^-].*[.:])[\\w%+./:=\\\\-][\\w%+./:=\\\\@-]*$') {
      # After a comma, the program would receive the quotes too.
      if ($skip) { return }
      $text = & $quote $text
    }
    if (!$description) { $description = $label }
    @{ text = $text; suffix = $suffix; label = $label; kind = $kind; description = $description }
  }
  $candidates = @(foreach ($record in $records) {
    $tag, $first, $second, $third = foreach ($field in $record -split "\`t") { [regex]::Unescape($field) }
    if ($tag -eq 'skip') { $skip = [int]$first }
    if ($tag -eq 'word') { & $offer $first ' ' $second ParameterValue $third }
    if ($tag -eq 'part') { & $offer $first '' $second ParameterValue $third }
    if ($tag -eq 'extension') { $extensions += $first }
    if ($tag -ne 'paths') { continue }

    $start = $third -replace '^.*[/\\\\]'
    $slash = [IO.Path]::DirectorySeparatorChar
    $folder = $third.Substring(0, $third.Length - $start.Length) -replace '\\\\', $slash
    # In quotes or inside a word, a tilde would not be expanded.
    if (!$skip -and $folder -match '^~[/\\\\]') { $folder = $HOME + $folder.Substring(1) }
    foreach ($file in Get-ChildItem -LiteralPath "$folder." -Force:($start -like '.*') -ErrorAction Ignore) {
      $name = $file.Name
      if (!$name.StartsWith($start, 'OrdinalIgnoreCase') -or $name -match '\\p{Cc}') { continue }
      $path = $second + $folder + $name
      $fits = !$extensions -or ($extensions | Where-Object { $name.EndsWith($_, 'OrdinalIgnoreCase') })
      if ($file.PSIsContainer) { & $offer ($path + $slash) '' $name ProviderContainer }
      elseif ($first -eq 'file' -and $fits) { & $offer $path ' ' $name ProviderItem }
    }
  })
  # With no output, PowerShell would offer its own files, and with '' it would throw.
  if (!$candidates) { return $unchanged }
  foreach ($it in $candidates) {
    # The line editor finds the common start of several only if each ends in its quote.
    if ($candidates.Count -eq 1 -and $end -le $cursor) { $it.text += $it.suffix }
    if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { $it.text; continue }
    [System.Management.Automation.CompletionResult]::new($it.text, $it.label, $it.kind, $it.description)
  }
}
Register-ArgumentCompleter -Native -CommandName ${word} -ScriptBlock $global:${id}
`;
}

/** Writes text so that `[regex]::Unescape` reads it back, even from quotes. */
function toAscii(text: string): string {
  return text.replace(
    /[^ -~]|['\\]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * Answers the words after the program's name, as they were typed. Each is a
 * `w`, and then its UTF-16 units in decimal with dots between them.
 */
export async function answerPowerShell(
  [request = ""]: readonly string[],
  spec: Spec,
): Promise<AnswerRecord[]> {
  const typed = request.split("w").slice(1).map((units) =>
    readPowerShellWord(
      units.replace(/(\d+)\.?/g, (_all, unit) => String.fromCharCode(unit)),
    )
  );
  const words = typed.map(({ text }) => text);
  const { text = "", kept = 0 } = typed.at(-1) ?? {};
  const offer = await printableOffer(words, spec, "prefix");
  const { entries, lead } = offer;
  const records: AnswerRecord[] = [
    ["skip", `${kept}`],
    ...entries.map(({ value, description }) => {
      const label = value.slice(lead.length) || value;
      return [tagFor(value), value, label, description] as const;
    }),
    ...pathRecords(offer, text.slice(lead.length)),
  ];
  return records.map(([tag, ...fields]) => [tag, ...fields.map(toAscii)]);
}
