import type { Example, GroupSpec, OptionSpec, PositionalSpec, Spec } from "../spec.js";
import type { Translation } from "../text/translation.js";
/** The fields of `T`, with their comments. */
type FieldsOf<T> = {
    readonly [F in keyof T]?: unknown;
};
/** The comments of a set of entries, each of which has the fields of `T`. */
type EntryDocs<Entries, T, Docs = FieldsOf<T> | undefined> = {
    readonly [K in keyof Entries]: Docs;
};
/** The comments of a command, at every depth. */
type CommandDocs<C> = FieldsOf<Spec> & {
    readonly [F in keyof C]: F extends "options" ? EntryDocs<C[F], OptionSpec> : F extends "positionals" ? EntryDocs<C[F], PositionalSpec> : F extends "groups" ? EntryDocs<C[F], GroupSpec> : F extends "examples" ? EntryDocs<C[F], Example> : F extends "messages" ? FieldsOf<Translation> : F extends "commands" ? CommandsDocs<C[F]> : unknown;
};
/** The comments of each command below one. */
type CommandsDocs<Commands> = string extends keyof Commands ? unknown : {
    readonly [K in keyof Commands]: CommandDocs<Commands[K]> | undefined;
};
/**
 * `never` if `T` is sure to fit `Docs`, and else `unknown`. That includes a `T`
 * which depends on a type parameter, so generic helpers compile.
 */
type UnlessFitting<T, Docs> = {
    any: unknown;
}[[T] extends [Docs] ? never : "any"];
/**
 * The comments for a command, or for a set of options. A parameter's type gets
 * them as `T & NoInfer<DocsOf<T>>`.
 *
 * @internal
 */
type DocsOf<T, Part = "command", Docs = Part extends "options" ? EntryDocs<T, OptionSpec> : CommandDocs<T>> = UnlessFitting<T, Docs> | Docs;
export type { DocsOf };
