/**
 * A schema of any library that implements Standard Schema, such as Zod or
 * Valibot. It receives the value as text, and must be synchronous.
 *
 * @typeParam Output The type of a value that passed.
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
 * What a schema says of a value.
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
 * `unknown`, in a form that does not swallow the rest of a union.
 *
 * @internal
 */
export type AnyValue = NonNullable<unknown> | null | undefined;
/**
 * Hints for the compiler: where a function may return these, it reads
 * `() => "fast"` as giving that literal, and `() => [0, 0]` as giving a tuple.
 *
 * @internal
 */
export type Exact = "" | 0 | readonly [] | readonly ("" | 0)[];
/** How the text of a value is read: by name, by a function or by a schema. */
export type ValueType = "string" | "number" | "integer" | "bigint" | ((text: string) => unknown) | StandardSchema;
/** The fields that options and positionals share. */
export interface ArgumentSpec {
    /** Whether the command line, the environment or the config must give it. */
    readonly required?: boolean | undefined;
    /**
     * The result when it is not given: a value of the result's type, `null`, or
     * a function that is called only when it is needed. It is not converted.
     */
    readonly default?: AnyValue | (() => AnyValue | Exact);
    /** The allowed values; for strings, also an object that describes each. */
    readonly choices?: readonly string[] | readonly number[] | Readonly<Record<string, string>> | undefined;
    /** Accepts a choice in any letter case, and gives its declared spelling. */
    readonly ignoreCase?: boolean | undefined;
    /** The least number, integer, bigint or count that is allowed. */
    readonly min?: number | bigint | undefined;
    /** The greatest number, integer, bigint or count that is allowed. */
    readonly max?: number | bigint | undefined;
    /** Gives a list: an option may repeat, a positional takes many words. */
    readonly multiple?: boolean | undefined;
    /** Values per use: `n` (2 or more) gives a tuple, `[min, max]` a list. */
    readonly arity?: number | readonly [min: number, max: number] | undefined;
    /** Splits each value of a `multiple` or a `map`. */
    readonly delimiter?: string | undefined;
    /** The environment variable to read when the command line is silent. */
    readonly env?: string | undefined;
    /** Keeps the value out of errors, tips, warnings and help. */
    readonly secret?: boolean | undefined;
    /** Arguments or groups that must be on when this is on. */
    readonly requires?: readonly string[] | undefined;
    /** Arguments or groups that must not be on when this is on. */
    readonly conflicts?: readonly string[] | undefined;
    /** Makes it required unless one of these arguments or groups is on. */
    readonly requiredUnless?: readonly string[] | undefined;
    /** Makes it required when each of these keys has the value beside it. */
    readonly requiredIf?: Readonly<Record<string, unknown>> | undefined;
    /** What help says of it. `-h` shows the first paragraph. */
    readonly description?: string | undefined;
    /** The placeholder in help. Default: the name in upper case. */
    readonly valueName?: string | undefined;
    /** The section of help that lists it. */
    readonly heading?: string | undefined;
    /** Keeps it out of help, suggestions and completions. */
    readonly hidden?: boolean | undefined;
    /** What help shows in place of the default. */
    readonly defaultText?: string | undefined;
    /** Adds a warning with this advice when it is given. */
    readonly deprecated?: string | undefined;
    /** What a shell offers for its value: paths, or what a function returns. */
    readonly complete?: "file" | "directory" | ((prefix: string) => readonly string[] | Promise<readonly string[]>) | undefined;
    /** Turns one converted value back into text, for `toArgs` and help. */
    readonly format?: ((value: any) => string) | undefined;
}
/** An entry of `options`. `{}` is an optional string. */
export interface OptionSpec extends ArgumentSpec {
    /**
     * The type of its value; or `"boolean"` for a switch, `"count"` for a
     * counted flag, and `"help"`, `"version"` or `"interrupt"` to end the parse.
     *
     * @default {"string"}
     */
    readonly type?: ValueType | "boolean" | "count" | "help" | "version" | "interrupt" | undefined;
    /** One character, typed after one dash. */
    readonly short?: string | undefined;
    /** The name after two dashes, or `false`. Default: the key in kebab case. */
    readonly long?: string | false | undefined;
    /** More spellings, without dashes: one character is a short. */
    readonly aliases?: readonly string[] | undefined;
    /** Gives a record, from repeatable `key=value` pairs. */
    readonly map?: boolean | undefined;
    /** The result when it stands bare. A value must then be attached. */
    readonly implicit?: unknown;
    /** Takes the next word as its value, even one that starts with a dash. */
    readonly hyphenValues?: boolean | undefined;
    /** Whether it has a `--no-` form. Switches and counts have by default. */
    readonly negatable?: boolean | undefined;
    /** Whether it is also accepted after the commands below. */
    readonly global?: boolean | undefined;
    /** What an `"interrupt"` prints. */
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
    /** Takes the words after `--`, all of them and only them, as a list. */
    readonly passthrough?: boolean | undefined;
}
/** An entry of `groups`. Its result is the key of the member that is on. */
export interface GroupSpec {
    /** The keys of arguments, or of groups declared before this one. */
    readonly members: readonly string[];
    /** Whether at least one member must be on. */
    readonly required?: boolean | undefined;
    /** Lets several members be on, and makes the result a list. */
    readonly multiple?: boolean | undefined;
    /** Wants all members or none. Implies `multiple`. */
    readonly together?: boolean | undefined;
    /** Arguments or groups that must be on when a member is on. */
    readonly requires?: readonly string[] | undefined;
    /** Arguments or groups that must not be on when a member is on. */
    readonly conflicts?: readonly string[] | undefined;
}
/** A command line that help shows. */
export interface Example {
    /** The line, as a user would type it. */
    readonly command: string;
    /** What it does. */
    readonly description?: string | undefined;
}
/** A program's command line, or that of one of its commands. */
export interface Spec {
    /** Root only. Default: the name of the running script or executable. */
    readonly name?: string | undefined;
    /** Adds `-V, --version` here and in every command below. */
    readonly version?: string | undefined;
    /** What help says first. `-h` shows the first paragraph. */
    readonly description?: string | undefined;
    /** Replaces the generated line after `Usage:`. */
    readonly usage?: string | undefined;
    /** Command lines that help shows. */
    readonly examples?: readonly Example[] | undefined;
    /** What help says last. */
    readonly epilog?: string | undefined;
    /** The options, in display order. */
    readonly options?: Readonly<Record<string, OptionSpec>> | undefined;
    /** The positionals, in the order in which they take words. */
    readonly positionals?: Readonly<Record<string, PositionalSpec>> | undefined;
    /** Rules over several arguments. */
    readonly groups?: Readonly<Record<string, GroupSpec>> | undefined;
    /** The commands below this one, in display order. */
    readonly commands?: Readonly<Record<string, Spec>> | undefined;
    /** The command that is entered when none is named. */
    readonly defaultCommand?: string | undefined;
    /**
     * Whether one of `commands` must be named.
     *
     * @default {true}
     */
    readonly commandRequired?: boolean | undefined;
    /** More names for this command. */
    readonly aliases?: readonly string[] | undefined;
    /** Keeps this command out of help, suggestions and completions. */
    readonly hidden?: boolean | undefined;
    /** Makes every word positional from the first positional word on. */
    readonly stopEarly?: boolean | undefined;
    /** Puts unknown options and surplus words in the result key `unknown`. */
    readonly unknown?: "collect" | undefined;
    /**
     * What a second use of a single-valued option or a switch does. Inherited.
     *
     * @default {"last"}
     */
    readonly repeats?: "last" | "error" | undefined;
    /** Follows `getopt_long`, which accepts prefixes of long names. Inherited. */
    readonly syntax?: "gnu" | undefined;
    /** `false` removes the built-in `-h`, `--help` and `help`. Inherited. */
    readonly help?: boolean | undefined;
}
