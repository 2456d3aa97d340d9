/** A value that JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | {
    [key: string]: JsonValue;
};
/**
 * What {@linkcode describeSpec} says about an option or a positional. A field
 * that does not apply is left out. A bigint is given as a string of digits, and
 * any other value that JSON cannot hold is left out.
 */
export interface ArgumentDescription {
    /** The name of its type. A function is `"converter"`, a schema `"schema"`. */
    type: "string" | "number" | "integer" | "bigint" | "boolean" | "count" | "help" | "version" | "interrupt" | "converter" | "schema";
    /** Whether it must be given. */
    required: boolean;
    /** Its default, unless that is secret or comes from a function. */
    default?: JsonValue;
    /** Present if its default comes from a function. */
    computedDefault?: true;
    /** The text that help shows in place of the default. */
    defaultText?: string;
    /** The allowed values, unless they are secret. */
    choices?: {
        value: JsonValue;
        description?: string;
    }[];
    /** The choice that each alias gives, unless they are secret. */
    choiceAliases?: Record<string, string>;
    /** Whether a choice is accepted in any letter case. */
    ignoreCase: boolean;
    /** The smallest value that is allowed. */
    min?: number | string;
    /** The largest value that is allowed. */
    max?: number | string;
    /** Whether its uses add up in a list. */
    multiple: boolean;
    /** How many values one use takes. `max` is `null` if there is no limit. */
    arity: [min: number, max: number | null];
    /** The text at which each value is split. */
    delimiter?: string;
    /** The first environment variable that it reads, perhaps by `envPrefix`. */
    env?: string;
    /** The variables that it tries after `env`. */
    envAliases: string[];
    /** Present if only the command line can set it. */
    cliOnly?: true;
    /** Present if no key of the config can set it, unless it is `cliOnly`. */
    configurable?: false;
    /** Whether its value is kept out of messages. */
    secret: boolean;
    /** The keys that must be on when it is on. */
    requires: string[];
    /** The keys that cannot be on when it is on. */
    conflicts: string[];
    /** It is required unless one of these keys is on. */
    requiredUnless?: string[];
    /** It is required when these keys have these values. */
    requiredIf?: Record<string, JsonValue>;
    /** The values that it gives to other arguments. */
    implies: Record<string, JsonValue>;
    /** Its description. */
    description?: string;
    /** The name in its placeholder, if it takes a value. */
    valueName?: string;
    /** The heading under which help lists it, if it has its own. */
    heading?: string;
    /** The advice, if it is deprecated. */
    deprecated?: string;
    /** Its `complete` field. A function is `"function"`. */
    complete?: "file" | "directory" | "function";
    /** The file extensions that a shell offers. */
    extensions?: string[];
}
/** What {@linkcode describeSpec} says about an option. */
export interface OptionDescription extends ArgumentDescription {
    /** Its main short name, without the dash. */
    short?: string;
    /** Its main long name, without the dashes. */
    long?: string;
    /** Its other names, without dashes. */
    aliases: string[];
    /** Every way to type it in this command, with dashes and `--no-` forms. */
    spellings: string[];
    /** The letter that turns it off, without the dash. */
    negatedShort?: string;
    /** Present if a word such as `-3` is a use of it. */
    dashNumber?: true;
    /** Whether it has a `--no-` form. */
    negatable: boolean;
    /** Whether its result is a record of `key=value` pairs. */
    map: boolean;
    /** Its result when it is given with no value, unless that is secret. */
    implicit?: JsonValue;
    /** Whether a value must be in the option's own word. */
    attached: boolean;
    /** Whether it takes a next word that starts with a dash. */
    hyphenValues: boolean;
    /** Present if its value needs an `=`. */
    requireEquals?: true;
    /** The word that ends its values. */
    terminator?: string;
    /** Present if it cannot be typed. It then has no `spellings`. */
    cli?: false;
    /** Whether the commands below accept it too. */
    global: boolean;
    /** Whether a command above declares it. */
    inherited: boolean;
    /** Whether it is the built-in `--help` or `--version`. */
    builtIn: boolean;
}
/** What {@linkcode describeSpec} says about a positional. */
export interface PositionalDescription extends ArgumentDescription {
    /** Whether it takes the words after `--`. */
    passthrough: boolean;
    /** Present if it takes a word that starts with a dash. */
    hyphenValues?: boolean;
}
/** What {@linkcode describeSpec} says about a group. */
export interface GroupDescription {
    /** The keys of its members. */
    members: string[];
    /** Whether at least one member must be on. */
    required: boolean;
    /** Whether several members may be on. */
    multiple: boolean;
    /** Whether it needs either all members or none. */
    together: boolean;
    /** Whether the last member on the command line wins. */
    lastWins: boolean;
    /** The keys that must be on when a member is on. */
    requires: string[];
    /** The keys that cannot be on when a member is on. */
    conflicts: string[];
}
/** What {@linkcode describeSpec} says about a command. */
export interface CommandDescription {
    /** The command's key or, for the root, the program's name. */
    name: string;
    /** Its path, such as `"remote add"`. The root's is `""`. */
    command: string;
    /** Its usage line, without the label. */
    usage: string;
    /** The version, which may be inherited. */
    version?: string;
    /** The text at the top of its help. */
    description?: string;
    /** The text at the bottom of its help. */
    epilog?: string;
    /** Its example command lines. */
    examples: {
        command: string;
        description?: string;
    }[];
    /** Its other names. */
    aliases: string[];
    /** The heading under which its parent's help lists it, if it has its own. */
    heading?: string;
    /** The advice, if it is deprecated. */
    deprecated?: string;
    /** Whether it runs without what the commands above it require. */
    standalone: boolean;
    /** The key of its default command. */
    defaultCommand?: string;
    /** Whether the user must name a command below it. */
    commandRequired: boolean;
    /** Whether all words after the first positional word are positional. */
    stopEarly: boolean;
    /** Present if it collects unknown words. */
    unknown?: "collect";
    /** What a repeated option does. */
    repeats: "last" | "error";
    /** Present if it follows `getopt_long`. */
    syntax?: "gnu";
    /** Present if long names may have one dash. */
    singleDash?: true;
    /** Present if a switch takes a next word that is `true` or `false`. */
    booleanWords?: true;
    /** Whether it has the built-in help. */
    help: boolean;
    /** The prefix of its options' variables, which may be inherited. */
    envPrefix?: string;
    /** Present if the config can set only the arguments that the spec marks. */
    configurable?: false;
    /**
     * Every option that it accepts, and every one with `cli: false`, by key.
     * A built-in option has the key `help`
     * or `version`, with dashes before it if another option has that key.
     */
    options: Record<string, OptionDescription>;
    /** Its own positionals, by key. */
    positionals: Record<string, PositionalDescription>;
    /** Its own groups, by key. */
    groups: Record<string, GroupDescription>;
    /** The commands below it, by key. */
    commands: Record<string, CommandDescription>;
}
/** The result of {@linkcode describeSpec}. */
export interface SpecDescription extends CommandDescription {
    /** The version of this format. */
    format: 1;
}
