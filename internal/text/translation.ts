import type { Message, Messages } from "./messages.ts";

/**
 * Every text that a program's user can see: all of {@linkcode Messages}, and the
 * texts below. Each is optional, and those that are left out stay English.
 *
 * This type gets more keys in later releases. So do not use it with `Required`,
 * which would stop compiling after an upgrade.
 *
 * @example Usage
 * ```ts
 * import { formatUsage, type Translation } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const messages: Translation = {
 *   usageLabel: "Uso:",
 *   optionsPlaceholder: "OPCIONES",
 *   turnedOffTip: ({ argument }) => `${argument} lo desactiva`,
 * };
 *
 * assertEquals(formatUsage({ name: "a", messages }), "Uso: a [OPCIONES]");
 * ```
 */
export interface Translation extends Partial<Messages> {
  /** With `singleDash`, a short took the rest of a word that is nearly `option`. */
  nearLongName?: Message<{ argument: string; option: string }>;
  /** `true` or `false` after a switch went to the positional `argument`. `usage` shows it attached. */
  wordAfterSwitch?: Message<{ word: string; argument: string; usage: string }>;
  /** A rule needs an argument to be on, but `argument` turned it off. */
  turnedOffTip?: Message<{ argument: string }>;
  /** As `commandAsValueTip`, for a list of several values that nothing can end. */
  commandInListTip?: Message<
    { command: string; argument: string; option: string | undefined }
  >;
  /** The config has a number with a fraction for a string, so `3.10` became `3.1`. */
  fractionInConfig?: Message<{ path: string }>;
  /** Two keys give one argument different values. The later one, `path`, is used. */
  repeatedConfigKey?: Message<{ path: string; other: string }>;
  /** An option with `cli: false` was typed. `argument` is its variable or its config key. */
  untypedOptionTip?: Message<{ argument: string }>;
  /** A config key, which `argument` words, in a layer of `configs`. */
  namedInLayer?: Message<{ argument: string; layer: string }>;
  /** A whole error or warning, `text`, that is about a layer of `configs`. */
  sentenceInLayer?: Message<{ layer: string; text: string }>;
  /** The config has the key of an argument that is not `configurable`. */
  notConfigurable?: Message<{ path: string }>;
  /** With `booleanWords`, the switch `argument` took a word that a positional may need. */
  takenWordTip?: Message<{ argument: string; word: string }>;
  /** The config has a number such as `1234e56` for a string, whose text is then not as written. */
  numberInConfig?: Message<{ path: string }>;
  /** An item of an array in the config was split at the argument's `delimiter`. */
  splitConfigItem?: Message<{ path: string }>;
  /** An unknown key follows `after`, the key of a secret with no value. It may be that value. */
  unknownConfigKeyAfter?: Message<{ after: string }>;
  /** The config has a key such as `no-color`, where `positive` should be `false`. */
  negatedConfigKey?: Message<{ path: string; positive: string }>;
  /** One entry of the map that a config key holds. `argument` words that key. */
  namedEntry?: Message<{ entry: string; argument: string }>;
  /** As `repeatedOption`, where the `earlier` use was written in another way. */
  repeatedSpellings?: Message<{ argument: string; earlier: string }>;
  /** The name of the positional `argument` was typed as an `option`. */
  positionalTip?: Message<{ argument: string; option: string }>;
  /** The positional `argument` of a default command took a word that is nearly `command`. */
  mistypedCommandTip?: Message<{ argument: string; command: string }>;
  /** As `envNotRead`, in a program that Deno has compiled. Such a program takes no flags. */
  envNotReadWhenCompiled?: Message<{ variables: string[] }>;
  /** The note in help for `requires`. All of the `names` are needed. */
  requiresNote?: Message<{ names: string[] }>;
  /** The note in help for `conflicts`. */
  conflictsNote?: Message<{ names: string[] }>;
  /** The note in help for `requiredUnless`. One of the `names` is enough. */
  requiredUnlessNote?: Message<{ names: string[] }>;
  /** The note in help for `requiredIf`. All of the `conditions` must hold. */
  requiredIfNote?: Message<{ conditions: string[] }>;
  /** The sentence in help for a group. */
  atMostOneRule?: Message<{ members: string[] }>;
  /** The sentence for a group with `together`. */
  allOrNoneRule?: Message<{ members: string[] }>;
  /** The sentence for a group with `required`. */
  exactlyOneRule?: Message<{ members: string[] }>;
  /** The sentence for a group with `required` and `together`. */
  allOfRule?: Message<{ members: string[] }>;
  /** The sentence for a group with `required` and `multiple`. */
  atLeastOneRule?: Message<{ members: string[] }>;
}
