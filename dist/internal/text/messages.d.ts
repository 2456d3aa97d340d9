/**
 * A sentence: a fixed text, or a function that builds it from named parts.
 *
 * @typeParam Parts The parts that the sentence can use.
 */
export type Message<Parts> = string | ((parts: Parts) => string);
/**
 * Most of the texts that a program's user can see. This type gets no more keys.
 * {@linkcode Translation} has them all, so use that for the spec's `messages`.
 *
 * The parts are safe to print: they are escaped, cut and cleared of secrets. A
 * part called `argument` is already worded by one of the `named…` messages.
 * Where a list is too long to show, `more` says how many items were left out.
 * A `position` counts the words of the command line from 1.
 *
 * @example Usage
 * ```ts
 * import { formatUsage, type Messages } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const messages: Partial<Messages> = {
 *   usageLabel: "Uso:",
 *   optionsPlaceholder: "OPCIONES",
 *   unknownOption: ({ option }) => `opción desconocida «${option}»`,
 * };
 *
 * assertEquals(formatUsage({ name: "a", messages }), "Uso: a [OPCIONES]");
 * ```
 */
export interface Messages {
    /** The label before a usage line: `Usage:`. */
    usageLabel: string;
    /** The label before a problem: `error:`. */
    errorLabel: string;
    /** The label before a tip: `tip:`. */
    tipLabel: string;
    /** The label before a warning: `warning:`. */
    warningLabel: string;
    /** The word in a usage line's `[OPTIONS]`. */
    optionsPlaceholder: string;
    /** The word in a usage line's `<COMMAND>`. */
    commandPlaceholder: string;
    /** The placeholder of a `map` option: `KEY=VALUE`. */
    pairPlaceholder: string;
    /** The heading `Commands`. */
    commandsHeading: string;
    /** The heading `Arguments`. */
    argumentsHeading: string;
    /** The heading `Options`. */
    optionsHeading: string;
    /** The heading `Global options`. */
    globalOptionsHeading: string;
    /** The heading `Examples`. */
    examplesHeading: string;
    /** The heading above what the default command accepts. */
    defaultCommandHeading: Message<{
        command: string;
    }>;
    /** The heading `Name` of a man page. */
    nameHeading: string;
    /** The heading `Synopsis` of a man page. */
    synopsisHeading: string;
    /** The heading `Description` of a man page. */
    descriptionHeading: string;
    /** The heading `Command reference` of a man page. */
    referenceHeading: string;
    /** The heading `Environment` of a man page, and of the variables in help. */
    environmentHeading: string;
    /** The heading `Notes`, above the epilog in a man page or in Markdown. */
    notesHeading: string;
    /** A man page's summary, if the program has no description: `manual`. */
    manualSummary: string;
    /** What a man page says about an environment variable. */
    variableDescription: Message<{
        name: string;
        command: string;
    }>;
    /** The line below a Markdown page's title: `Version 1.0`. */
    versionLine: Message<{
        version: string;
    }>;
    /** The description of `--help`. */
    helpDescription: string;
    /** The description of `--version`. */
    versionDescription: string;
    /** The description of the `help` command. */
    helpCommandDescription: string;
    /** Marks a required option. */
    requiredNote: string;
    /** Marks an option that may be repeated. */
    repeatableNote: string;
    /** Marks a global option in a man page or in Markdown. */
    globalNote: string;
    /** Marks the default command. */
    defaultCommandNote: string;
    /** Lists the choices. */
    choicesNote: Message<{
        choices: string[];
    }>;
    /** Gives `min`, `max` or both. */
    rangeNote: Message<{
        min: number | bigint | undefined;
        max: number | bigint | undefined;
    }>;
    /** Says how many values one use takes. `max` may be `Infinity`. */
    arityNote: Message<{
        min: number;
        max: number;
    }>;
    /** Gives the delimiter. */
    delimiterNote: Message<{
        delimiter: string;
    }>;
    /** Gives the default: one value, or the items of a list. */
    defaultNote: Message<{
        values: string[];
    }>;
    /** Lists the environment variables. */
    envNote: Message<{
        variables: string[];
    }>;
    /** Marks a `cliOnly` argument. */
    cliOnlyNote?: string;
    /** Lists the implied values, each as it would be typed. */
    impliesNote: Message<{
        values: string[];
    }>;
    /** Lists the other names. */
    aliasesNote: Message<{
        aliases: string[];
    }>;
    /** Marks what is deprecated. `advice` may be empty. */
    deprecatedNote: Message<{
        advice: string;
    }>;
    /** An option, a positional or a command: `'--level'`. */
    namedArgument: Message<{
        name: string;
    }>;
    /** An option that was typed in its short form: `'-l' (--level)`. */
    namedShortOption: Message<{
        short: string;
        long: string;
    }>;
    /** A missing argument that has variables: `'--token' (env: TOKEN)`. */
    namedWithVariables: Message<{
        name: string;
        variables: string[];
        more?: number;
    }>;
    /** A value that came from the environment. */
    namedVariable: Message<{
        variable: string;
    }>;
    /** A value that came from the config. */
    namedConfigKey: Message<{
        path: string;
    }>;
    /** A value that `argument` implied. */
    namedImplied: Message<{
        name: string;
        argument: string;
    }>;
    /** An option that is not declared. */
    unknownOption: Message<{
        option: string;
    }>;
    /** A letter of a cluster, such as `-vz`, that is not declared. */
    unknownLetter: Message<{
        option: string;
        cluster: string;
    }>;
    /** An option that starts with `–` or `—` in place of `-`. */
    typographicDash: Message<{
        option: string;
        dash: string;
    }>;
    /** An unknown option that may be a secret. */
    unknownOptionAt: Message<{
        position: number;
    }>;
    /** A prefix that matches several options. */
    ambiguousOption: Message<{
        option: string;
    }>;
    /** An ambiguous option that may be a secret. */
    ambiguousOptionAt: Message<{
        position: number;
    }>;
    /** A command that is not declared. */
    unknownCommand: Message<{
        command: string;
    }>;
    /** An unknown command that may be a secret. */
    unknownCommandAt: Message<{
        position: number;
    }>;
    /** A command that is declared, but stands after `--`. */
    commandAfterDashes?: Message<{
        command: string;
    }>;
    /** A command is required, but none was named. */
    missingCommand: string;
    /** A word for which no positional has room. */
    unexpectedArgument: Message<{
        word: string;
    }>;
    /** An unexpected word that may be a secret. */
    unexpectedArgumentAt: Message<{
        position: number;
    }>;
    /** An argument with too few values. `max` may be `Infinity`. */
    missingValue: Message<{
        argument: string;
        min: number;
        max: number;
        count: number;
    }>;
    /** A value for an option that takes none. */
    unexpectedValue: Message<{
        argument: string;
    }>;
    /** A second use of an option, under `repeats: "error"`. */
    repeatedOption: Message<{
        argument: string;
    }>;
    /**
     * A value that is not valid. `value` is `undefined` if it cannot be shown.
     * `reason` is an `expected…` message, a converter's message, or empty.
     */
    invalidValue: Message<{
        argument: string;
        value: string | undefined;
        reason: string;
    }>;
    /** A value that is not valid, and that may be another argument's secret. */
    invalidValueAt: Message<{
        argument: string;
        position: number;
        reason: string;
    }>;
    /** A counted option that was used too often, or not often enough. */
    invalidCount: Message<{
        argument: string;
        count: number;
        reason: string;
    }>;
    /** A config that is not an object. */
    invalidConfig: string;
    /** A required argument is missing. */
    missingRequired: Message<{
        argument: string;
    }>;
    /** `argument` is on, but `needed` is not. */
    missingDependency: Message<{
        argument: string;
        needed: string;
    }>;
    /** An argument is missing, and so are the `others` that could replace it. */
    missingUnless: Message<{
        argument: string;
        others: string[];
        more: number;
    }>;
    /** An argument is missing, and all the `conditions` that require it hold. */
    missingIf: Message<{
        argument: string;
        conditions: string[];
    }>;
    /** One condition of `missingIf`. `value` is `undefined` if it is not shown. */
    condition: Message<{
        argument: string;
        value: string | undefined;
    }>;
    /** A group of which one member is needed. */
    oneOf: Message<{
        members: string[];
        more: number;
    }>;
    /** A group of which every member is needed. */
    eachOf: Message<{
        members: string[];
        more: number;
    }>;
    /** Two arguments that cannot be used together. */
    conflict: Message<{
        argument: string;
        other: string;
    }>;
    /** A command line that has more words than the limit. */
    tooManyWords: Message<{
        count: number;
        limit: number;
    }>;
    /** Help or another text could not be printed. */
    outputFailed: Message<{
        reason: string;
    }>;
    /** It is not one of the words for true and false. */
    expectedBoolean: string;
    /** It is not a count. */
    expectedCount: string;
    /** It is not a number. */
    expectedNumber: string;
    /** It is not an integer. */
    expectedInteger: string;
    /** It is too large to be held exactly. */
    expectedSmallerNumber: string;
    /** It is outside `min` and `max`. */
    expectedRange: Message<{
        min: number | bigint | undefined;
        max: number | bigint | undefined;
    }>;
    /** It is not one of the choices. */
    expectedChoice: Message<{
        choices: string[];
        more: number;
    }>;
    /** It is not one of the choices, which are secret. */
    expectedSecretChoice: string;
    /** It is not a `key=value` pair. */
    expectedPair: string;
    /** The config has a list or an object where one value is needed. */
    expectedSingleValue: string;
    /** The config does not have an object of values for a `map`. */
    expectedMap: string;
    /** The config does not have a list of values. */
    expectedList: string;
    /** The config's list has the wrong length. `max` may be `Infinity`. */
    expectedListLength: Message<{
        min: number;
        max: number;
    }>;
    /** The config has a number so large that its last digits are lost. */
    inexactNumber?: string;
    /** The config has a date, as YAML and TOML give. */
    unexpectedDate?: string;
    /** The config has `false` for an option that cannot be turned off. */
    unexpectedFalse?: string;
    /** A variable has bytes that are not UTF-8. */
    expectedUtf8?: string;
    /** Suggests one or more names. */
    suggestionTip: Message<{
        names: string[];
        more: number;
    }>;
    /** Lists the commands. */
    commandsTip: Message<{
        commands: string[];
        more: number;
    }>;
    /** The last line of an error, which says how to get help. */
    helpTip: Message<{
        command: string;
    }>;
    /** The option belongs to `owner`, a command above `command`. */
    parentOptionTip: Message<{
        option: string;
        owner: string;
        command: string;
    }>;
    /** The option belongs to commands below the current one. */
    childOptionTip: Message<{
        option: string;
        commands: string[];
        more: number;
    }>;
    /** The option belongs to commands elsewhere in the program. */
    otherOptionTip: Message<{
        option: string;
        commands: string[];
        more: number;
    }>;
    /** A command was named after an option of `owner`, the default command. */
    defaultCommandTip: Message<{
        option: string;
        owner: string;
    }>;
    /** The option has no `--no-` form. */
    noNegationTip: Message<{
        option: string;
    }>;
    /** A hidden option was typed with a typographic dash. */
    plainDashTip: string;
    /** A word that starts with a dash may be meant as a positional. */
    dashedArgumentTip: string;
    /** An extra word may be meant for the `passthrough`. */
    passthroughTip: string;
    /** An option stands after `--`. */
    optionsEndedTip: string;
    /** A command stands after `--`. */
    commandAfterDashesTip: string;
    /** A command stands after the positionals. */
    commandAfterArgumentsTip: string;
    /**
     * An option took the name of a command. This is a warning if the parse succeeds.
     * `prefix` is like `--host=`, unless the option needs several values or has a
     * `terminator`. `option` is its name, if it can stand after the command too.
     */
    commandAsValueTip?: Message<{
        command: string;
        argument: string;
        option: string | undefined;
        prefix: string | undefined;
        terminator: string | undefined;
    }>;
    /** The same, for a positional that must stand before the command. */
    commandAsPositionalTip?: Message<{
        command: string;
        argument: string;
    }>;
    /** The same, for a positional of the default command. */
    commandInDefaultTip?: Message<{
        command: string;
        argument: string;
    }>;
    /** The word after an option may be its value. `usage` shows it attached. */
    attachTip: Message<{
        usage: string;
    }>;
    /** The option did not take the word after it. `usage` shows it attached. */
    refusedValueTip: Message<{
        value: string;
        usage: string;
    }>;
    /** The same, for a value that is not shown. `prefix` is like `--out=`. */
    dashedValueTip: Message<{
        prefix: string;
    }>;
    /** A value must be attached. `prefix` is like `--tag=`. */
    attachedValueTip: Message<{
        prefix: string;
    }>;
    /** A `--no-` form was given a value. `prefix` is like `--color=`. */
    negatedValueTip: Message<{
        prefix: string;
    }>;
    /** `=` was used for an option that needs several values. */
    severalValuesTip: string;
    /** A word that starts with a dash ended an option's values too early. */
    valuesEndedTip: string;
    /** An option got more values than its `max` before its `terminator`. */
    terminatorTip?: Message<{
        argument: string;
        max: number;
        terminator: string;
    }>;
    /** The spec has `type: Boolean`, where a switch may be meant. */
    booleanTypeTip: string;
    /** The variable of a required argument is empty. */
    emptyVariableTip: Message<{
        variable: string;
    }>;
    /** A value in the config should be a string. */
    quoteTip?: string;
    /** A needed value was given, but `by`, from a stronger source, conflicts with it. */
    overriddenTip?: Message<{
        argument: string;
        by: string;
    }>;
    /** A deprecated argument was used. `advice` may be empty. */
    deprecatedArgument: Message<{
        argument: string;
        advice: string;
    }>;
    /** A deprecated command was used. `advice` may be empty. */
    deprecatedCommand: Message<{
        command: string;
        advice: string;
    }>;
    /** The config has a key that nothing declares. */
    unknownConfigKey: Message<{
        path: string;
        suggestion: string | undefined;
    }>;
    /** The config has a value that is not an object under a command's key. */
    invalidConfigSection: Message<{
        path: string;
    }>;
    /** The config has `true` or `false` for a string. */
    booleanInConfig?: Message<{
        path: string;
    }>;
    /** The config has the key of a `cliOnly` argument. */
    cliOnlyInConfig?: Message<{
        path: string;
    }>;
    /** Deno has not been given the permission to read these variables. */
    envNotRead: Message<{
        variables: string[];
    }>;
    /** A word had bytes that are not UTF-8. */
    invalidEncoding: Message<{
        position: number;
    }>;
}
