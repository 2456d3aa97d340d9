import { compile } from "../compiler/command_tree.ts";
import type { Reading } from "../compiler/config_names.ts";
import { rootSectionOf } from "../compiler/config_sections.ts";
import type { Command } from "../compiler/model.ts";
import { addTo } from "../objects.ts";
import type { JsonValue } from "../reference/spec_description.ts";
import type { Spec } from "../spec.ts";
import { quote } from "../text/quote.ts";
import {
  annotationsOf,
  explanationOf,
  formsOfValue,
} from "./argument_schema.ts";
import { createSchema, patternFor, type Schema, unionOf } from "./forms.ts";
import {
  commandOfSection,
  type ObjectKey,
  objectKeysOf,
} from "./object_keys.ts";
import { isInHiddenCommand, isListed, type KeyStyle } from "./offers.ts";

/** Options for {@linkcode configSchema}. */
export interface ConfigSchemaOptions {
  /**
   * Makes an editor offer the long names in this style: `dry-run` or `dry_run`. The
   * default is to offer the keys. The other names are valid either way.
   */
  readonly keys?: "kebab" | "snake" | undefined;
}

/** What the parts of one schema share. */
interface Builder {
  readonly root: Command;
  readonly style: KeyStyle;
  /** The schemas that are referred to, by name. */
  readonly definitions: Map<string, Schema>;
  /** The reference to the schema of a key, by all that the key can hold. */
  readonly references: Map<string, Schema>;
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
export function configSchema(
  spec: Spec,
  options: ConfigSchemaOptions = {},
): Record<string, JsonValue> {
  const { keys: style } = options;
  if (style !== undefined && style !== "kebab" && style !== "snake") {
    throw new RangeError(
      `'keys' must be "kebab" or "snake", not ${quote(String(style))}`,
    );
  }
  const builder: Builder = {
    root: compile(spec),
    style,
    definitions: new Map(),
    references: new Map(),
  };
  const section = rootSectionOf(spec);
  const object = objectSchema(builder, [{ section, prefix: "" }]);
  return createSchema({
    $schema: "http://json-schema.org/draft-07/schema#",
    title: spec.name,
    ...object,
    // An empty YAML file is `null`.
    type: ["object", "null"],
    properties: {
      $schema: { type: "string" },
      ...object["properties"] as Schema,
    },
    definitions: Object.fromEntries(builder.definitions),
  });
}

/** Returns a reference to a schema, which is made and defined only the first time. */
function refer(
  { definitions, references }: Builder,
  subject: string,
  path: readonly string[],
  create: () => Schema,
): Schema {
  if (!references.has(subject)) {
    const schema = create();
    // These characters need no escape in a reference.
    let name = path.join(".").replace(/[^\w.-]/g, "_");
    if (definitions.has(name)) name += `:${definitions.size}`;
    definitions.set(name, schema);
    references.set(subject, { $ref: `#/definitions/${name}` });
  }
  return { ...references.get(subject) };
}

function objectSchema(
  builder: Builder,
  readings: readonly Reading[],
): Schema {
  const offered: [string, Schema][] = [];
  // An editor offers no key that only a pattern allows. Keys that hold the same share one.
  const others = new Map<string, string[]>();
  for (
    const [name, key] of objectKeysOf(builder.root, readings, builder.style)
  ) {
    const schema = keySchema(builder, key);
    if (key.isOffered) offered.push([name, schema]);
    else addTo(others, JSON.stringify(schema), name);
  }
  return {
    type: "object",
    properties: Object.fromEntries(offered),
    patternProperties: Object.fromEntries(
      [...others].map((
        [schema, names],
      ) => [patternFor(names), JSON.parse(schema)]),
    ),
    additionalProperties: false,
  };
}

function keySchema(builder: Builder, key: ObjectKey): Schema {
  const paths = [
    ...[...key.targets].map(([{ key }, { path }]) => [...path, key]),
    ...key.readings.map(({ section, prefix }) => [...section.path, prefix]),
  ];
  const subject = JSON.stringify([key.targets.size, paths]);
  return refer(
    builder,
    subject,
    paths[0]!,
    () => createKeySchema(builder, key),
  );
}

function createKeySchema(
  builder: Builder,
  { targets, readings }: ObjectKey,
): Schema {
  const forms = [...targets.keys()].flatMap(formsOfValue);
  if (readings.length > 0) {
    // YAML gives `null` for an object that is empty.
    forms.push(objectSchema(builder, readings), { type: "null" });
  }
  const shown = [...targets]
    .filter(([{ hidden }, owner]) => !hidden && !isInHiddenCommand(owner))
    .map(([argument]) => argument);
  const section = readings.find(({ prefix }) => !prefix)?.section;
  const command = section && commandOfSection(builder.root, section);
  const schema = createSchema({
    description: command && isListed(command)
      ? explanationOf(command.spec)
      : undefined,
    ...annotationsOf(shown),
    ...unionOf(forms),
  });
  // A YAML editor writes each default into a new section, unless the first type is "null".
  if ("default" in schema) {
    schema["type"] = [...new Set(["null", schema["type"]!].flat())];
  }
  return schema;
}
