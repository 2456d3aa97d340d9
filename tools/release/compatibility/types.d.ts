// The types that the files of the compatibility check share.

// deno-lint-ignore-file no-explicit-any

/** The module of a release, or today's. Its exports differ between releases. */
export type Module = Record<string, any>;

/** A generated spec, or a part of one. It may have mistakes. */
export type Fields = Record<string, any>;

/** The names of a release's fields, by the interface that declares them. */
export type FieldNames = Record<
  "Spec" | "ArgumentSpec" | "OptionSpec" | "PositionalSpec" | "GroupSpec",
  string[]
>;

export type Config = Record<string, unknown>;

/** What one parse is given. */
export interface Input {
  spec: Fields;
  args: string[];
  env: Record<string, string>;
  config?: Config;
  configs?: { name: string; values: Config }[];
}

/** An input that may leave out what is empty. */
export type Example = Partial<Input> & { spec: Fields };

/** An option or a positional. `path` names the commands that lead to it. */
export interface Argument {
  key: string;
  fields: Fields;
  longs: string[];
  path: string[];
  command: Fields;
}

/** An item of the result of `scanArgs`. */
export interface Match {
  kind: string;
  key: string;
  index: number;
  texts: string[];
}

/** A wrong result of a release. values.mjs says how it is used. */
export interface Correction {
  name: string;
  reason: string;
  example: Example;
  remove?: (input: Input, released: Module) => Input | undefined;
  addsWarning?: RegExp;
}

/** A generator of a release's property tests. */
export type Lines = import("fast-check").MaybeWeightedArbitrary<
  { spec: Fields; args: string[]; sources?: Partial<Input> }
>;

/** releases.mjs explains the fields. */
export interface Release {
  commit: string;
  runs: string[];
  unions: string[];
}

/** How each run of an example ended, by its command line. */
export type Runs = Map<string, { status: number | null; stdout: string }>;
