// Words the warnings of a parse.

import { ancestorsOf } from "../compiler/command_tree.ts";
import { messagesOf, ownerOf } from "../compiler/compiled.ts";
import { programNameOf } from "../output/usage.ts";
import { shownKeysOf } from "../parser/config/names.ts";
import type { Matches } from "../parser/match/match_state.ts";
import type { Parse } from "../parser/state.ts";
import { echo } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import { misreadCommandWarning } from "./misread_commands.ts";
import { nameUse } from "./names.ts";

/** A search for a suggestion reads every name, so only the first keys get one. */
const MAX_SUGGESTIONS = 20;

/** Returns the warnings about commands, the environment, the config and deprecations. */
export function warningsOf(matches: Matches, parse: Parse): string[] {
  const { command, entries, faults } = matches;
  const lacksName = command.commandKeys ||
    entries.some((it) => it.command.enteredByDefault);
  const misread = lacksName && faults.length === 0 &&
    misreadCommandWarning(matches);
  // Most parses have no warning, and start 0.3 ms faster if `wordWarnings` is not compiled.
  const mayWarn = parse.notices.length > 0 || command.hasDeprecations;
  const warnings = mayWarn ? wordWarnings(parse) : [];
  return misread ? [misread, ...warnings] : warnings;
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
    } else if ("path" in notice) {
      warnings.push(messages[notice.code]({ path: echo(notice.path) }));
    } else if (notice.code === "stray-key") {
      const { parentPath, key, readings } = notice;
      const near = warnings.length < MAX_SUGGESTIONS
        ? suggest(key, readings.flatMap(shownKeysOf))
        : undefined;
      warnings.push(messages.unknownConfigKey({
        path: echo(parentPath + key),
        suggestion: near && echo(parentPath + near),
      }));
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
