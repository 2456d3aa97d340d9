// Words the warnings of a parse.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { messagesOf, ownerOf } from "../compiler/model.ts";
import { valuePrefixOf } from "../compiler/spellings.ts";
import { programNameOf } from "../help/usage.ts";
import { allowsEnvPatterns, isCompiledByDeno } from "../host.ts";
import type { Matches } from "../match/match_state.ts";
import { findSwitchWords } from "../match/switch_words.ts";
import type { ConfigNotice, Parse } from "../values/state.ts";
import { looksLikeTrueOrFalse } from "../words/grammar.ts";
import { configWarnings } from "./config_warnings.ts";
import { misreadCommandWarning } from "./misread_commands.ts";
import { nameUse } from "./names.ts";
import { nearNameWarnings } from "./near_names.ts";

/** Returns the warnings about doubtful words, the environment, the config and deprecations. */
export function warningsOf(matches: Matches, parse: Parse): string[] {
  const { args, command, entries, faults } = matches;
  const isRight = faults.length === 0;
  const lacksName = command.commandKeys ||
    entries.some((it) => it.command.enteredByDefault);
  const misread = lacksName && isRight && misreadCommandWarning(matches);
  // Most parses have no warning, and start sooner if none of these is compiled.
  return [
    ...misread ? [misread] : [],
    ...isRight && args.some(looksLikeTrueOrFalse)
      ? switchWordWarnings(matches)
      : [],
    ...command.needsExtraChecks ||
        entries.some((it) => it.command.parent!.singleDash)
      ? nearNameWarnings(matches)
      : [],
    ...parse.notices.length > 0 ? noticeWarnings(parse) : [],
    ...command.hasDeprecations ? deprecationWarnings(parse) : [],
  ];
}

function switchWordWarnings(matches: Matches): string[] {
  const { command } = matches;
  return findSwitchWords(matches).map(({ switchUse, positionalUse }) =>
    messagesOf(command).wordAfterSwitch({
      word: positionalUse.text!,
      argument: nameUse(command, positionalUse),
      usage: valuePrefixOf(switchUse.spelling!) +
        positionalUse.text!.toLowerCase(),
    })
  );
}

/** Says which flag would let Deno read the variables that it could not. */
function permissionWarnings({ command, notices }: Parse): string[] {
  const unread = notices.flatMap((notice) => {
    if (notice.code !== "unread-variable") return [];
    const { argument, variable } = notice;
    return argument.env || !allowsEnvPatterns()
      ? variable
      : `${ownerOf(command, argument).envPrefix}*`;
  });
  if (unread.length === 0) return [];
  const { envNotRead, envNotReadWhenCompiled } = messagesOf(command);
  const word = isCompiledByDeno() ? envNotReadWhenCompiled : envNotRead;
  return [word({ variables: [...new Set(unread)] })];
}

function noticeWarnings(parse: Parse): string[] {
  const ofConfig = parse.notices.filter((it): it is ConfigNotice =>
    "layer" in it
  );
  return [
    ...permissionWarnings(parse),
    ...ofConfig.length > 0 ? configWarnings(parse.command, ofConfig) : [],
  ];
}

function deprecationWarnings({ command, given }: Parse): string[] {
  const messages = messagesOf(command);
  const warnings: string[] = [];
  for (const { spec: { deprecated }, path } of ancestorsOf(command)) {
    if (deprecated === undefined) continue;
    const name = path.join(" ") || programNameOf(command);
    warnings.push(
      messages.deprecatedCommand({ command: name, advice: deprecated }),
    );
  }
  for (const { id, deprecated } of command.withRules) {
    const use = given[id];
    // The user cannot avoid an argument that another one implies.
    if (deprecated === undefined || !use || use.impliedBy) continue;
    const argument = nameUse(command, use);
    warnings.push(
      messages.deprecatedArgument({ argument, advice: deprecated }),
    );
  }
  return warnings;
}
