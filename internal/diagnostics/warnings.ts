// Words the warnings of a parse.

import { ancestorsOf } from "../compiler/command_tree.ts";
import type { Reading } from "../compiler/config_names.ts";
import { declaredNamesOf } from "../compiler/config_sections.ts";
import { type Command, messagesOf, ownerOf } from "../compiler/model.ts";
import { isConfigurable } from "../compiler/option_names.ts";
import { valuePrefixOf } from "../compiler/spellings.ts";
import { childSpecsOf } from "../compiler/unchecked_specs.ts";
import { programNameOf } from "../help/usage.ts";
import type { Matches } from "../match/match_state.ts";
import { findSwitchWords } from "../match/switch_words.ts";
import { echo } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import type { ConfigNotice, Parse } from "../values/state.ts";
import { isTrueOrFalse } from "../words/grammar.ts";
import { misreadCommandWarning } from "./misread_commands.ts";
import { nameUse, withLayer } from "./names.ts";
import { nearNameWarnings } from "./near_names.ts";

/** A search for a suggestion reads every name, so only the first keys get one. */
const MAX_SUGGESTIONS = 20;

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
    ...isRight && args.some(isTrueOrFalse) ? switchWordWarnings(matches) : [],
    ...command.needsExtraChecks ||
        entries.some((it) => it.command.parent!.singleDash)
      ? nearNameWarnings(matches)
      : [],
    ...parse.notices.length > 0 || command.hasDeprecations
      ? wordWarnings(parse)
      : [],
  ];
}

function switchWordWarnings(matches: Matches): string[] {
  const { command } = matches;
  return findSwitchWords(matches).map(({ switchUse, positionalUse }) =>
    messagesOf(command).wordAfterSwitch({
      word: positionalUse.text!,
      argument: nameUse(command, positionalUse),
      usage: valuePrefixOf(switchUse.spelling!) + positionalUse.text,
    })
  );
}

function wordWarnings({ command, given, notices }: Parse): string[] {
  const messages = messagesOf(command);
  const warnings: string[] = [];
  const unread = new Set<string>();
  for (const notice of notices) {
    if (notice.code === "unread-variable") {
      const { argument, variable } = notice;
      const { envPrefix } = ownerOf(command, argument);
      unread.add(argument.env ? variable : `${envPrefix}*`);
    } else if ("layer" in notice) {
      const text = wordConfigNotice(
        command,
        notice,
        warnings.length < MAX_SUGGESTIONS,
      );
      warnings.push(withLayer(command, notice.layer, text));
    }
  }
  if (unread.size > 0) {
    warnings.unshift(messages.envNotRead({ variables: [...unread] }));
  }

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

function wordConfigNotice(
  command: Command,
  notice: ConfigNotice,
  suggests: boolean,
): string {
  const messages = messagesOf(command);
  if (notice.code !== "stray-key") {
    const path = echo(notice.path);
    return notice.code === "repeatedConfigKey"
      ? messages.repeatedConfigKey({ path, other: echo(notice.other) })
      : messages[notice.code]({ path });
  }
  const { parentPath, key, readings, meant } = notice;
  const near = meant ??
    suggest(
      key,
      suggests ? readings.flatMap((it) => shownKeysOf(command, it)) : [],
    );
  return messages.unknownConfigKey({
    path: echo(parentPath + key),
    suggestion: near && echo(parentPath + near),
  });
}

/** Returns the keys that an object may hold, for a suggestion. */
function shownKeysOf(command: Command, { section, prefix }: Reading): string[] {
  const names = declaredNamesOf(section).flatMap(({ exact }) => [...exact])
    .filter(([name, all]) =>
      name.startsWith(prefix) &&
      all.some((it) => it.shown && isConfigurable(command, it))
    )
    .map(([name]) => name.slice(prefix.length));
  const commands = childSpecsOf(section.spec)
    .filter(([, spec]) => !prefix && !spec.hidden).map(([key]) => key);
  return [...names, ...commands];
}
