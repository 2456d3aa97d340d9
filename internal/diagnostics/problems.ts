// Turns the faults that the parser reports into a `ParseError`.

import {
  type ErrorCode,
  ParseError,
  type Problem,
  setOrigin,
} from "../../errors.ts";
import { defaultChainOf, namesShownCommand } from "../compiler/command_tree.ts";
import {
  type Argument,
  argumentsOf,
  type Command,
  findNamed,
  isShown,
  messagesOf,
  type Named,
} from "../compiler/model.ts";
import { isOneCharacter } from "../compiler/option_names.ts";
import { mainSpellingOf, spell, valuePrefixOf } from "../compiler/spellings.ts";
import { layOutHelp } from "../help/help_layout.ts";
import { showValue } from "../help/notes.ts";
import { helpCommandOf, usageOf } from "../help/usage.ts";
import type { Fault, FaultOf } from "../match/faults.ts";
import type { Matches } from "../match/match_state.ts";
import { findByPrefix } from "../match/option_words.ts";
import { type Given, NO_WORD } from "../match/uses.ts";
import { echo } from "../text/quote.ts";
import { addsNegation } from "../text/suggest.ts";
import type { Notice } from "../values/state.ts";
import {
  isLong,
  isPastedDash,
  MAX_WORDS,
  nameEnd,
  namePartOf,
} from "../words/grammar.ts";
import { misreadCommandTip, mistypedCommandTip } from "./misread_commands.ts";
import {
  nameArgument,
  nameMissing,
  nameUse,
  shortenList,
  withLayer,
} from "./names.ts";
import { unknownOptionTip } from "./option_tips.ts";
import {
  createFailedLine,
  cutAtValue,
  echoWord,
  type FailedLine,
  mayBeSecret,
} from "./secrets.ts";
import {
  commandsTip,
  optionsEndedTip,
  strayWordTip,
  takenWordTip,
  terminatorTip,
  turnedOffTip,
  unknownCommandTip,
  unusedSourceTip,
} from "./tips.ts";
import {
  mayShowValue,
  type Wording,
  wordInvalidValue,
  wordMissingValue,
} from "./value_problems.ts";

/** Returns an error that has these problems and the command's usage line. */
export function createError(
  command: Command,
  problems: readonly Problem[],
  cause?: { readonly cause: unknown },
): ParseError {
  const messages = messagesOf(command);
  const error = new ParseError(problems, {
    command: command.parent && command.path.join(" "),
    usage: `${messages.usageLabel} ${usageOf(command)}`,
    helpCommand: helpCommandOf(command),
    ...cause,
  });
  const needsHelp = problems.some(({ code }) => code === "missing-command");
  setOrigin(error, {
    messages,
    help: needsHelp ? (layout) => layOutHelp(command, true, layout) : undefined,
    tipInHelp: needsHelp ? commandsTip(command) : undefined,
  });
  return error;
}

/** Returns the error for a command line that has at least one fault. */
export function errorOf(
  matches: Matches,
  notices: readonly Notice[] = [],
): ParseError {
  const { faults } = matches;
  const first = faults[0]!;
  const command = "command" in first ? first.command : matches.command;
  const context = createFailedLine(matches, notices, command);
  const [cause] = faults.flatMap((fault) =>
    fault.code === "invalid-value" && typeof fault.why === "object" &&
      "thrown" in fault.why && mayShowValue(context, fault)
      ? [{ cause: fault.why.thrown }]
      : []
  );
  return createError(
    command,
    faults.map((it) => problemOf(context, it)),
    cause,
  );
}

function problemOf(context: FailedLine, fault: Fault): Problem {
  const [message, tip] = wordFault(context, fault);
  const code: ErrorCode = fault.code === "invalid-config"
    ? "invalid-value"
    : fault.code;
  const use = "uses" in fault ? fault.uses[1] : "use" in fault && fault.use;
  const named = use ? use.argument : "wanted" in fault && fault.wanted;
  const index = "uses" in fault ? fault.uses[1].index : fault.index;
  return {
    code,
    message,
    ...(tip ? { tip } : {}),
    ...(named ? { key: named.key } : {}),
    ...(index === NO_WORD ? {} : { index }),
  };
}

function wordFault(context: FailedLine, fault: Fault): Wording {
  const { command, matches } = context;
  const messages = messagesOf(command);
  const { index } = fault;
  const position = index + 1;
  switch (fault.code) {
    case "unknown-option":
      return [
        wordUnknownOption(context, fault),
        unknownOptionTip(context, fault),
      ];
    case "ambiguous-option": {
      const [names, more] = shortenList(
        findByPrefix(command, fault.typed)
          .filter(({ spelling }) => !spelling.option.hidden)
          .map(({ spelling, negated }) => spell(spelling, negated))
          .filter((name) => !addsNegation(fault.typed, name)),
      );
      return [
        mayBeSecret(context, index)
          ? messages.ambiguousOptionAt({ position })
          : messages.ambiguousOption({ option: echo(fault.typed) }),
        names.length > 0 && messages.suggestionTip({ names, more }),
      ];
    }
    case "unknown-command":
      return wordUnknownCommand(context, fault);
    case "missing-command":
      return [
        messages.missingCommand,
        misreadCommandTip(matches, index) ?? commandsTip(command),
      ];
    case "unexpected-argument": {
      const word = echoWord(context, index);
      return [
        word === undefined
          ? messages.unexpectedArgumentAt({ position })
          : messages.unexpectedArgument({ word }),
        fault.unended
          ? terminatorTip(command, fault.unended)
          : strayWordTip(context, index) ??
            mistypedCommandTip(matches, index) ??
            (command.passthrough && matches.mode !== "stopped-early" &&
              messages.passthroughTip),
      ];
    }
    case "missing-value":
      return wordMissingValue(context, fault);
    case "unexpected-value": {
      const { use } = fault;
      const main = mainSpellingOf(command, use.spelling!.option);
      return [
        messages.unexpectedValue({ argument: nameUse(command, use) }),
        use.negated && main.role !== "negation" &&
        use.argument.minValues <= 1 &&
        messages.negatedValueTip({ prefix: valuePrefixOf(main) }),
      ];
    }
    case "repeated-option": {
      const argument = nameUse(command, fault.use);
      const earlier = nameUse(command, fault.earlier);
      return [
        argument === earlier
          ? messages.repeatedOption({ argument })
          : messages.repeatedSpellings({ argument, earlier }),
      ];
    }
    case "invalid-value":
      return wordInvalidValue(context, fault);
    case "invalid-config":
      return [withLayer(command, fault.layer, messages.invalidConfig)];
    case "missing-required":
      return [
        wordMissingRequired(command, fault),
        fault.off
          ? turnedOffTip(context, fault.off)
          : unusedSourceTip(context, fault.wanted) ??
            takenWordTip(context, fault.wanted) ??
            optionsEndedTip(context, index),
      ];
    case "conflict": {
      const [argument, other] = fault.uses.map((use) => nameUse(command, use));
      return [messages.conflict({ argument: argument!, other: other! })];
    }
    case "too-long":
      return [
        messages.tooManyWords({ count: matches.args.length, limit: MAX_WORDS }),
      ];
  }
}

function wordUnknownCommand(
  context: FailedLine,
  fault: FaultOf<"unknown-command">,
): Wording {
  const { index } = fault;
  const { command, matches } = context;
  const messages = messagesOf(command);
  const word = echoWord(context, index);
  const isAfterEnd = matches.endOfOptionsAt >= 0 &&
    matches.endOfOptionsAt < index &&
    defaultChainOf(command).some((it) =>
      namesShownCommand(it, matches.args[index]!)
    );
  const message = word === undefined
    ? messages.unknownCommandAt({ position: index + 1 })
    : isAfterEnd
    ? messages.commandAfterDashes({ command: word })
    : messages.unknownCommand({ command: word });
  return [
    message,
    isAfterEnd
      ? messages.commandAfterDashesTip
      : misreadCommandTip(matches, index) ?? unknownCommandTip(context, fault),
  ];
}

function wordUnknownOption(
  context: FailedLine,
  { command, typed, index, meant }: FaultOf<"unknown-option">,
): string {
  const messages = messagesOf(command);
  if (mayBeSecret(context, index)) {
    return messages.unknownOptionAt({ position: index + 1 });
  }
  const word = context.matches.args[index]!;
  const whole = typed === word ? word : word.slice(0, nameEnd(word));
  // A value may follow a `:` or white space.
  const isCut = context.secrets.length > 0 || typed === namePartOf(word);
  const option = echo(
    whole === "--" ? "--=" : isCut ? cutAtValue(whole) : whole,
  );
  if (isPastedDash(word[0]!)) {
    return messages.typographicDash({ option, dash: word[0]! });
  }
  const letter = typed.slice(1);
  // In a sentence, it is not the space that is unknown.
  if (
    meant || isLong(word) || !isOneCharacter(letter) || letter.trim() === ""
  ) {
    return messages.unknownOption({ option });
  }
  // The rest of a cluster may be a value, so it is shown only up to this letter.
  const end = word.indexOf(letter, 1) + letter.length;
  if (end === typed.length) {
    return messages.unknownOption({ option: echo(typed) });
  }
  const cluster = word.slice(0, end) + (end < word.length ? "…" : "");
  return messages.unknownLetter({
    option: echo(typed),
    cluster: echo(cluster),
  });
}

function wordMissingRequired(
  command: Command,
  { wanted, requirement }: FaultOf<"missing-required">,
): string {
  const messages = messagesOf(command);
  const nameAll = (all: Argument[]) =>
    all.map((it) => nameMissing(command, it));
  const all = argumentsOf(wanted);
  const [listed, more] = shortenList(
    isShown(wanted) ? all.filter(isShown) : all,
  );
  const members = nameAll(listed);
  const together = wanted.role === "group" && wanted.together;
  const argument = members.length === 1
    ? members[0]!
    : (together ? messages.eachOf : messages.oneOf)({ members, more });

  const { requiredUnless = [], requiredIf = {} } = wanted as Argument;
  switch (requirement.rule) {
    case "required":
      return messages.missingRequired({ argument });
    case "requires":
      return messages.missingDependency({
        argument: nameUse(command, requirement.by),
        needed: argument,
      });
    case "requiredUnless": {
      const alternatives = requiredUnless
        .flatMap((key) => argumentsOf(findNamed(command, key)!));
      const [others, more] = shortenList(alternatives.filter(isShown));
      return messages.missingUnless({
        argument,
        others: nameAll(others),
        more,
      });
    }
    case "requiredIf": {
      const conditions = Object.entries(requiredIf).map(([key, value]) =>
        wordCondition(
          command,
          requirement.given,
          findNamed(command, key)!,
          value,
        )
      );
      return messages.missingIf({ argument, conditions });
    }
  }
}

/** Words one condition of `requiredIf`, with the argument that implied its value. */
function wordCondition(
  command: Command,
  given: Given,
  named: Named,
  value: unknown,
): string {
  const messages = messagesOf(command);
  if (named.role === "group") {
    return messages.condition({ argument: named.key, value: showValue(value) });
  }
  const use = given[named.id];
  const implied = use?.impliedBy && use;
  // For a hidden argument, `nameUse` names the one that implied it. The value
  // does not belong to that one, so it is left out.
  const hasValue = !named.secret && !(implied && named.hidden);
  return messages.condition({
    argument: implied
      ? nameUse(command, implied)
      : nameArgument(command, named),
    value: hasValue ? showValue(value) : undefined,
  });
}
