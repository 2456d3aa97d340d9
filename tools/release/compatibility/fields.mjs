// Reads the spec fields that a release declares, and finds those that no input has.

import { fail } from "../../toolchain.mjs";
import { scan } from "./inputs.mjs";
import { readDeclarations } from "./programs.mjs";

/** @import { FieldNames, Fields, Input, Module } from "./types.d.ts" */

/**
 * Returns the fields that each interface declares itself, without inherited ones.
 * @param {string} release
 * @returns {FieldNames}
 */
export function readFieldNames(release) {
  const declarations = readDeclarations(release);
  /** @param {string} name */
  const fieldsOf = (name) =>
    new RegExp(`^export interface ${name} .*?^}`, "ms").exec(declarations)?.[0]
      .match(/(?<=^ {4}readonly )\w+/gm) ??
      fail(`the release declares no fields for ${name}`);
  return {
    Spec: fieldsOf("Spec"),
    ArgumentSpec: fieldsOf("ArgumentSpec"),
    OptionSpec: fieldsOf("OptionSpec"),
    PositionalSpec: fieldsOf("PositionalSpec"),
    GroupSpec: fieldsOf("GroupSpec"),
  };
}

/**
 * Lists the fields that a command sets, such as `OptionSpec.short`.
 * @param {Fields} command
 */
function fieldsSetBy(command) {
  const { options, positionals, groups } = command;
  /** @type {Record<keyof FieldNames, Fields[]>} */
  const parts = {
    Spec: [command],
    ArgumentSpec: [options, positionals].flatMap((it) =>
      Object.values(it ?? {})
    ),
    OptionSpec: Object.values(options ?? {}),
    PositionalSpec: Object.values(positionals ?? {}),
    GroupSpec: Object.values(groups ?? {}),
  };
  return Object.entries(parts).flatMap(([name, list]) =>
    list.flatMap(Object.entries).filter(([, value]) => value !== undefined)
      .map(([field]) => `${name}.${field}`)
  );
}

/**
 * Lists the fields that no input has. Only the commands that an input enters
 * count, because a parse does not compile the others.
 * @param {Module} released
 * @param {FieldNames} names
 * @param {Input[]} inputs
 */
export function findUnusedFields(released, names, inputs) {
  const unused = new Set(
    Object.entries(names).flatMap(([name, fields]) =>
      fields.map((it) => `${name}.${it}`)
    ),
  );
  for (const input of inputs) {
    if (unused.size === 0) break;
    const commands = [input.spec];
    for (const { kind, key } of scan(input, released)) {
      if (kind === "command") commands.push(commands.at(-1)?.commands[key]);
    }
    for (const field of commands.flatMap(fieldsSetBy)) unused.delete(field);
  }
  return [...unused].map((it) => `no input that gave values has ${it}`);
}
