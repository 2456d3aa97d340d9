import type { JsonValue } from "../reference/spec_description.js";
import type { Spec } from "../spec.js";
/** Options for {@linkcode configSchema}. */
export interface ConfigSchemaOptions {
    /**
     * Makes an editor offer the long names in this style: `dry-run` or `dry_run`. The
     * default is to offer the keys. The other names are valid either way.
     */
    readonly keys?: "kebab" | "snake" | undefined;
}
/**
 * Returns a JSON Schema (draft 7) for a program's config file, so that an editor can
 * complete, explain and check it. It calls none of the spec's functions.
 *
 * A key is valid wherever it can set an argument. Nothing is required, and no rule
 * is checked, because another source may give the rest.
 *
 * @example Usage
 * ```ts
 * import { configSchema } from "@x/argparse";
 * import { assertEquals } from "@std/assert";
 *
 * const schema = configSchema(
 *   { options: { dryRun: { type: "boolean" } } },
 *   { keys: "snake" },
 * );
 *
 * assertEquals(Object.keys(schema.properties!), ["$schema", "dry_run"]);
 * ```
 *
 * @param spec The program's spec.
 * @param options The style of the names that an editor offers.
 * @returns The schema, as plain JSON.
 * @throws {RangeError} If `options.keys` is not one of the styles.
 */
export declare function configSchema(spec: Spec, options?: ConfigSchemaOptions): Record<string, JsonValue>;
