// Finds the fields of one argument that cannot be used together.

import { allowsCli, type Argument } from "./model.ts";
import { canNegate, isOneCharacter } from "./option_names.ts";
import { incompatible } from "./spec_error.ts";

/** Says why an argument's fields cannot be used together, if that is so. */
export function findFieldConflict(argument: Argument): string | undefined {
  const { arity, delimiter, map, multiple, min, max, passthrough } = argument;
  const optional = argument.implicit !== undefined;
  if (argument.required && argument.default !== undefined) {
    return incompatible("required", "default");
  }
  if (min !== undefined && max !== undefined && min > max) {
    return "'min' is greater than 'max'";
  }
  if (argument.ignoreCase && !argument.choices) {
    return "'ignoreCase' needs 'choices'";
  }
  if (map && multiple) return incompatible("map", "multiple");
  if (argument.envAliases && !argument.env) return "'envAliases' needs 'env'";
  if (argument.extensions && argument.complete !== "file") {
    return `'extensions' needs complete: "file"`;
  }
  if (delimiter) {
    if (passthrough) return incompatible("delimiter", "passthrough");
    if (typeof arity === "number") return incompatible("delimiter", "arity");
    if (!multiple && !map) return "'delimiter' needs 'multiple' or 'map'";
  }
  if (arity) {
    if (argument.env) return incompatible("env", "arity");
    if (map) return incompatible("map", "arity");
    if (argument.attached) return incompatible("attached", "arity");
    if (optional) return incompatible("implicit", "arity");
    if (passthrough) return incompatible("passthrough", "arity");
    if (multiple && argument.role === "positional") {
      return "'arity' with 'multiple' is for options only";
    }
  }
  if (argument.cliOnly && argument.env) return incompatible("cliOnly", "env");
  if (argument.cliOnly && argument.configurable) {
    return incompatible("cliOnly", "configurable");
  }
  if (argument.choiceAliases && !argument.choices) {
    return "'choiceAliases' needs 'choices'";
  }
  if (argument.hyphenValues && passthrough) {
    return incompatible("hyphenValues", "passthrough");
  }
  if (argument.negatedShort && !canNegate(argument)) {
    return "'negatedShort' needs 'negatable'";
  }
  if (argument.requireEquals) {
    if (arity) return incompatible("requireEquals", "arity");
    if (argument.attached === false) {
      return incompatible("requireEquals", "attached: false");
    }
  }
  if (argument.dashNumber && (arity || map)) {
    return incompatible("dashNumber", map ? "map" : "arity");
  }
  if (argument.terminator) {
    if (!Array.isArray(arity)) {
      return "'terminator' needs a range as its 'arity'";
    }
    if (delimiter) return incompatible("terminator", "delimiter");
  }
  if (allowsCli(argument)) return undefined;
  const fields = ["short", "negatedShort", "dashNumber", "cliOnly"] as const;
  const field = argument.aliases?.some(isOneCharacter)
    ? "short"
    : fields.find((it) => argument[it]);
  return field && incompatible("cli: false", field);
}
