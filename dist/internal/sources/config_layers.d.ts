import type { Parse } from "../values/state.js";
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
export declare function checkLayers(layers: unknown): readonly ConfigLayer[];
/** Returns where each value from a named layer came from, by key. */
export declare function originsOf({ command, given }: Parse): Record<string, ConfigOrigin | undefined>;
