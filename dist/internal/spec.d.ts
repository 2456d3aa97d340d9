import type { Messages } from "./text/messages.js";
import type { Translation } from "./text/translation.js";
/**
 * A schema of any library that implements Standard Schema, such as Zod or
 * Valibot. It receives the value as text, and must be synchronous.
 *
 * @typeParam Output The type of a valid value.
 */
export interface StandardSchema<Output = unknown> {
    /** The part of the schema that the standard defines. */
    readonly "~standard": {
        readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
        readonly types?: {
            readonly output: Output;
        } | undefined;
    };
}
/**
 * The result of validating a value with a schema.
 *
 * @internal
 */
export type SchemaResult<Output = unknown> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly {
        readonly message: string;
    }[];
};
/**
 * Any value. Unlike `unknown`, it keeps the other members of a union visible.
 *
 * @internal
 */
export type AnyValue = NonNullable<unknown> | null | undefined;
/**
 * A hint for the compiler. Where a function may return these types, it infers a
 * literal for `() => "fast"`, and a tuple for `() => [0, 0]`.
 *
 * @internal
 */
export type Exact = "" | 0 | readonly [] | readonly ("" | 0)[];
/** How a value is read: the name of a built-in type, a function or a schema. */
export type ValueType = "string" | "number" | "integer" | "bigint" | ((text: string) => unknown) | StandardSchema;
/** What a {@linkcode Completer} knows about the rest of the command line. */
export interface CompletionContext {
    /** The path of the command, such as `"remote add"`. `""` at the root. */
    readonly command: string;
    /**
     * The values of each argument that stands before the cursor's word, by key.
     * They are not quoted, expanded or converted. A switch has an empty list.
     */
    readonly texts: Readonly<Record<string, readonly string[] | undefined>>;
}
/**
 * What a completer returns.
 *
 * @internal
 */
export type CompleterResult = readonly (string | {
    readonly value: string;
    readonly description?: string | undefined;
})[];
/** Returns the candidates for a value that starts with `prefix`. */
export type Completer = (prefix: string, context: CompletionContext) => CompleterResult | Promise<CompleterResult>;
/** The fields that options and positionals share. */
export interface ArgumentSpec {
    /** Whether the command line, the environment or the config must give it. */
    readonly required?: boolean | undefined;
    /**
     * The result when the argument is not given: a value of the result's type,
     * `null`, or a function that is called only when the default is needed. A
     * default is not converted.
     */
    readonly default?: AnyValue | (() => AnyValue | Exact);
    /**
     * The allowed values. For strings, this may also be an object that maps each
     * choice to its description.
     */
    readonly choices?: readonly string[] | readonly number[] | Readonly<Record<string, string>> | undefined;
    /**
     * More words for string `choices`, each with the choice that it gives, as in
     * `{ d: "directory" }`. Defaults and rules use the choices themselves.
     */
    readonly choiceAliases?: Readonly<Record<string, string>> | undefined;
    /** Accepts a choice in any letter case. The result is the declared choice. */
    readonly ignoreCase?: boolean | undefined;
    /** The smallest number, integer, bigint or count that is allowed. */
    readonly min?: number | bigint | undefined;
    /** The largest number, integer, bigint or count that is allowed. */
    readonly max?: number | bigint | undefined;
    /**
     * Makes the result a list. An option may then be repeated, and a positional
     * takes any number of words.
     */
    readonly multiple?: boolean | undefined;
    /**
     * How many values one use takes. A number (2 or more) makes the result a
     * tuple, and `[min, max]` makes it a list.
     */
    readonly arity?: number | readonly [min: number, max: number] | undefined;
    /** Splits each value at this text. It needs `multiple` or `map`. */
    readonly delimiter?: string | undefined;
    /** The environment variable to read if the command line does not give it. */
    readonly env?: string | undefined;
    /** More variables to try after `env`. The first one that is set wins. */
    readonly envAliases?: readonly string[] | undefined;
    /**
     * Lets only the command line set it. The environment and the config can neither
     * give it nor imply it.
     */
    readonly cliOnly?: boolean | undefined;
    /**
     * Whether a key of the config can set it. A variable can set it either way, and
     * the config can still imply it. The default is the root's `configurable`.
     */
    readonly configurable?: boolean | undefined;
    /** Keeps the value out of errors, tips, warnings and help. */
    readonly secret?: boolean | undefined;
    /** The keys of the arguments or groups that must be on when this is on. */
    readonly requires?: readonly string[] | undefined;
    /** The keys of the arguments or groups that cannot be on with this one. */
    readonly conflicts?: readonly string[] | undefined;
    /** Makes it required unless one of these arguments or groups is on. */
    readonly requiredUnless?: readonly string[] | undefined;
    /** Makes it required when all of these keys have the given values. */
    readonly requiredIf?: Readonly<Record<string, unknown>> | undefined;
    /**
     * Values that other arguments get when this one is on, by key. Each has the
     * type of that argument's result. An explicit value wins over an implied one.
     */
    readonly implies?: Readonly<Record<string, unknown>> | undefined;
    /** Its description in help. `-h` shows only the first paragraph. */
    readonly description?: string | undefined;
    /** The placeholder in help. The default is the name in upper case. */
    readonly valueName?: string | undefined;
    /** The heading of the help section that lists it. */
    readonly heading?: string | undefined;
    /** Keeps it out of help, suggestions and completions. */
    readonly hidden?: boolean | undefined;
    /** The text that help shows in place of the default value. */
    readonly defaultText?: string | undefined;
    /** Marks it as deprecated. Using it adds a warning with this advice. */
    readonly deprecated?: string | undefined;
    /**
     * What a shell offers for its value: files, directories, or the candidates
     * that a function returns. A string with no `choices` gets files by default.
     */
    readonly complete?: "file" | "directory" | Completer | undefined;
    /** With `complete: "file"`, offers only files that end like `".json"`. */
    readonly extensions?: readonly string[] | undefined;
    /** Turns one converted value back into text, for `toArgs` and help. */
    readonly format?: ((value: any) => string) | undefined;
}
/** An entry of `options`. `{}` is an optional string. */
export interface OptionSpec extends ArgumentSpec {
    /**
     * The type of its value. `"boolean"` makes a switch, and `"count"` counts the
     * uses. `"help"`, `"version"` and `"interrupt"` end the parse with a text.
     *
     * @default {"string"}
     */
    readonly type?: ValueType | "boolean" | "count" | "help" | "version" | "interrupt" | undefined;
    /** The short name: one character, which is typed after one dash. */
    readonly short?: string | undefined;
    /**
     * The long name, which is typed after two dashes, or `false` for none. The
     * default is the key in kebab case.
     */
    readonly long?: string | false | undefined;
    /** More names, without dashes. A single character is a short name. */
    readonly aliases?: readonly string[] | undefined;
    /** Makes the result a record, built from repeated `key=value` pairs. */
    readonly map?: boolean | undefined;
    /**
     * Makes the value optional. This is the result when the option is given with
     * no value. With `map`, it is the value of a key that has no `=`.
     */
    readonly implicit?: unknown;
    /**
     * Whether the value must be in the option's own word, as in `--tag=x` or
     * `-tx`. The default is `true` if the value is optional, else `false`.
     */
    readonly attached?: boolean | undefined;
    /**
     * Its value needs an `=`, as in `--tag=x` or `-t=x`. With `implicit`, its letter
     * can then stand anywhere in a cluster.
     */
    readonly requireEquals?: boolean | undefined;
    /**
     * A word that ends its values, such as `";"`. It takes every word up to that
     * one. It needs a range as `arity`. With `multiple`, each use gives its own list.
     */
    readonly terminator?: string | undefined;
    /** Makes a word such as `-3` a use of this integer option. */
    readonly dashNumber?: boolean | undefined;
    /** Takes the next word as its value, even if that starts with a dash. */
    readonly hyphenValues?: boolean | undefined;
    /** Whether it has a `--no-` form. Switches and counts have one by default. */
    readonly negatable?: boolean | undefined;
    /** A letter that means what its `--no-` form means, as `-N` does in curl. */
    readonly negatedShort?: string | undefined;
    /**
     * With `false`, it cannot be typed on the command line. Only a variable or the
     * config sets it, or another argument implies it. This suits a token.
     */
    readonly cli?: boolean | undefined;
    /**
     * Whether the commands below this one accept it too. An option that replaces a
     * global one is global by default.
     */
    readonly global?: boolean | undefined;
    /** The text that an `"interrupt"` option prints. */
    readonly text?: string | (() => string) | undefined;
}
/** An entry of `positionals`. `{}` is an optional string. */
export interface PositionalSpec extends ArgumentSpec {
    /**
     * The type of its value.
     *
     * @default {"string"}
     */
    readonly type?: ValueType | undefined;
    /** Takes all the words after `--` as a list, and no words before it. */
    readonly passthrough?: boolean | undefined;
    /**
     * Takes a word that starts with a dash, unless that is an option. If it has no
     * upper limit, it takes all the words after its first.
     */
    readonly hyphenValues?: boolean | undefined;
}
/** An entry of `groups`. Its result is the key of the member that is on. */
export interface GroupSpec {
    /** The keys of arguments, or of groups declared before this one. */
    readonly members: readonly string[];
    /** Whether at least one member must be on. */
    readonly required?: boolean | undefined;
    /** Allows several members to be on, and makes the result a list. */
    readonly multiple?: boolean | undefined;
    /** Requires either all of the members or none. It implies `multiple`. */
    readonly together?: boolean | undefined;
    /**
     * If the command line turns several members on, the last one wins. Without
     * this, that is a conflict.
     */
    readonly lastWins?: boolean | undefined;
    /** The keys of the arguments or groups that must be on when a member is. */
    readonly requires?: readonly string[] | undefined;
    /** The keys of the arguments or groups that cannot be on with a member. */
    readonly conflicts?: readonly string[] | undefined;
}
/** An example command line, shown in help. */
export interface Example {
    /** The line, as a user would type it. */
    readonly command: string;
    /** What it does. */
    readonly description?: string | undefined;
}
/** Describes the command line of a program, or of one of its commands. */
export interface Spec {
    /**
     * The program's name. Only the root has one. The default comes from the
     * running script or executable.
     */
    readonly name?: string | undefined;
    /** Adds `-V, --version` here and in every command below. */
    readonly version?: string | undefined;
    /** The text at the top of help. `-h` shows only the first paragraph. */
    readonly description?: string | undefined;
    /** Replaces the generated line after `Usage:`. */
    readonly usage?: string | undefined;
    /** Example command lines, shown in help. */
    readonly examples?: readonly Example[] | undefined;
    /** The text at the bottom of help. */
    readonly epilog?: string | undefined;
    /**
     * The options, in the order in which help lists them. One that has the key of an
     * option above replaces it, in this command and those below.
     */
    readonly options?: Readonly<Record<string, OptionSpec>> | undefined;
    /** The positionals, in the order in which they take words. */
    readonly positionals?: Readonly<Record<string, PositionalSpec>> | undefined;
    /** Rules that apply to several arguments at once. */
    readonly groups?: Readonly<Record<string, GroupSpec>> | undefined;
    /** The commands below this one, in the order in which help lists them. */
    readonly commands?: Readonly<Record<string, Spec>> | undefined;
    /** The key of the command to run when the user names none. */
    readonly defaultCommand?: string | undefined;
    /**
     * Whether the user must name one of `commands`.
     *
     * @default {true}
     */
    readonly commandRequired?: boolean | undefined;
    /** More names for this command. */
    readonly aliases?: readonly string[] | undefined;
    /** The heading of the section that lists this command in its parent's help. */
    readonly heading?: string | undefined;
    /** Keeps this command out of help, suggestions and completions. */
    readonly hidden?: boolean | undefined;
    /** Marks this command as deprecated. Using it adds a warning with this advice. */
    readonly deprecated?: string | undefined;
    /**
     * Lets this command run without the arguments that the commands above it
     * require. It suits commands such as `completions`, `login` and `init`.
     */
    readonly standalone?: boolean | undefined;
    /** Treats every word after the first positional word as positional too. */
    readonly stopEarly?: boolean | undefined;
    /** Puts unknown options and extra words in the result's key `unknown`. */
    readonly unknown?: "collect" | undefined;
    /**
     * What happens when a switch or an option with one value is repeated: the
     * last use wins, or it is an error. The commands below inherit this.
     *
     * @default {"last"}
     */
    readonly repeats?: "last" | "error" | undefined;
    /**
     * Follows `getopt_long`, which accepts prefixes of long names. The commands
     * below inherit this.
     */
    readonly syntax?: "gnu" | undefined;
    /**
     * Lets long names have one dash, as in `-std=c11`, and shows them so. The
     * commands below inherit this.
     */
    readonly singleDash?: boolean | undefined;
    /**
     * Lets a switch take the next word as its value, if that is exactly `true` or
     * `false`, as in `--preview false`. Only the root has this field.
     */
    readonly booleanWords?: boolean | undefined;
    /**
     * `false` removes the built-in `-h`, `--help` and `help`. The commands below
     * inherit this.
     */
    readonly help?: boolean | undefined;
    /**
     * Gives each option without an `env` a variable: with `"APP_"`, `--dry-run`
     * reads `APP_DRY_RUN`. The commands below inherit this.
     */
    readonly envPrefix?: string | undefined;
    /**
     * With `false`, the config can set only the arguments that have
     * `configurable: true`. Only the root has this field.
     *
     * @default {true}
     */
    readonly configurable?: boolean | undefined;
    /**
     * Replaces the built-in English texts of help, errors, warnings, man pages
     * and Markdown. Only the root has this field.
     */
    readonly messages?: Partial<Messages> | Translation | undefined;
}
