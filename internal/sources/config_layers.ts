// The layers of a config, and where each value came from.

import type { Parse } from "../values/state.ts";

/** One config file, or any other set of values that has a name. */
export interface ConfigLayer {
  /** How messages and `origins` refer to it, such as the file's path. */
  readonly name: string;
  /** What the file holds. `undefined` or `null` stands for a file that is not there. */
  readonly values: unknown;
}

/** The layer and the key that gave a value. */
export interface ConfigOrigin {
  /** The layer's name. */
  readonly name: string;
  /** The keys that lead to the value, joined by dots, such as `"dev.port"`. */
  readonly path: string;
}

/** Returns the layers that the setting `configs` gave, or throws for its author. */
export function checkLayers(layers: unknown): readonly ConfigLayer[] {
  if (!Array.isArray(layers)) {
    const rest = layers instanceof Promise
      ? "and not a promise of one"
      : "each with a 'name' and 'values'";
    throw new TypeError(`'configs' must be a list of layers, ${rest}`);
  }
  for (const layer of layers) {
    if (typeof layer?.name !== "string" || layer.name === "") {
      throw new TypeError("each layer of 'configs' must have a 'name'");
    }
  }
  return layers;
}

/** Returns where each value from a named layer came from, by key. */
export function originsOf(
  { command, given }: Parse,
): Record<string, ConfigOrigin | undefined> {
  const origins: Record<string, ConfigOrigin> = {};
  for (const { id, key } of command.arguments) {
    const { layer, sourceName } = given[id]?.impliedBy ?? given[id] ?? {};
    if (layer !== undefined) origins[key] = { name: layer, path: sourceName! };
    else if (key in origins) hideInherited(origins, key);
  }
  return origins;
}

/** Makes a key such as `constructor` give `undefined`, and not what every object inherits. */
function hideInherited(object: object, key: string): void {
  Object.defineProperty(object, key, { value: undefined, enumerable: false });
}
