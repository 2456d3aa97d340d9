import type { Argument, Command, Named, Spelling } from "../compiler/compiled.js";
import type { Reading } from "./config_names.js";
/** Where an argument's value came from. */
export type Source = "cli" | "env" | "config" | "default";
/** One use of an argument, in any source. */
export interface Use {
    readonly argument: Argument;
    readonly source: Exclude<Source, "default">;
    /** The option's spelling, the variable's name or the path in the config. */
    readonly via: Spelling | string | undefined;
    readonly negated: boolean;
    /** The index of its first word, or {@linkcode NO_WORD}. */
    readonly index: number;
    /** The index of the word that holds `text`. Any other values follow it. */
    readonly textIndex: number;
    /** Its first value. */
    text: string | undefined;
    /** All its values. It is left out for one value, to avoid allocating a list. */
    texts: string[] | undefined;
    /** The use that implied this one, if the user did not give it. */
    readonly impliedBy?: Use;
    /** Whether it is an empty list or map in the config, which is given but not on. */
    readonly isEmpty?: boolean;
}
/** For each argument, by its `id`, the last use that set it. */
export type Given = (Use | undefined)[];
/** A spelling, or its `--no-` form. */
export interface Form {
    readonly spelling: Spelling;
    readonly negated: boolean;
}
/** Returns all the values of a use. */
export declare function textsOf({ text, texts }: Use): string[];
/** The index of anything that is not on the command line. It sorts after every word. */
export declare const NO_WORD = 1073741823;
/** One reason why a schema refused a value. */
export interface SchemaIssue {
    readonly message: string;
    readonly path?: Iterable<PropertyKey | {
        readonly key: PropertyKey;
    }>;
}
/** Why a text is not a valid value. Most reasons are keys of `Messages`. */
export type Refusal = "expectedBoolean" | "expectedCount" | "expectedNumber" | "expectedInteger" | "expectedSmallerNumber" | "expectedPair" | "expectedUtf8" | "inexactNumber" | "unexpectedDate" | "unexpectedFalse" | "bounds" | "choice" | "shape" | {
    readonly thrown: unknown;
} | {
    readonly issues: readonly SchemaIssue[];
};
/** The rule that requires an argument or a group. */
export type Requirement = {
    readonly rule: "required" | "requiredUnless";
} | {
    readonly rule: "requiredIf";
    readonly given: Given;
} | {
    readonly rule: "requires";
    readonly by: Use;
};
/** A mistake by the user, as data. `diagnostics/` turns it into a problem. */
export type Fault = {
    readonly index: number;
} & ({
    code: "unknown-option";
    command: Command;
    typed: string;
    /** The option or the cluster that the word surely stands for. */
    meant: readonly Form[] | undefined;
} | {
    code: "ambiguous-option";
    command: Command;
    typed: string;
} | {
    code: "unknown-command";
    command: Command;
} | {
    code: "missing-command";
} | {
    code: "unexpected-argument";
    /** The option whose `terminator` should have come before this word. */
    unended?: Use;
} | {
    code: "missing-value";
    use: Use;
    got: number;
    /** The word that it did not take, and the part of it if that is not all. */
    refusedAt?: number | undefined;
    refusedText?: string | undefined;
} | {
    code: "unexpected-value";
    use: Use;
} | {
    code: "repeated-option";
    use: Use;
} | {
    code: "invalid-value";
    use: Use;
    text: string;
    why: Refusal;
} | {
    code: "invalid-config";
} | {
    code: "missing-required";
    wanted: Named;
    requirement: Requirement;
} | {
    code: "conflict";
    uses: readonly [Use, Use];
} | {
    code: "too-long";
});
/** The faults that have one code. */
export type FaultOf<Code extends Fault["code"]> = Extract<Fault, {
    code: Code;
}>;
/** Something that is not a mistake, but that a warning or a tip may mention. */
export type Notice = {
    code: "unread-variable";
    argument: Argument;
    variable: string;
} | {
    code: "empty-variable";
    argument: Argument;
    variable: string;
} | {
    /** The key of its warning in `Messages`. */
    code: "invalidConfigSection" | "booleanInConfig" | "cliOnlyInConfig";
    path: string;
} | {
    code: "overridden";
    use: Use;
    by: Use;
} | {
    code: "stray-key";
    parentPath: string;
    key: string;
    readings: readonly Reading[];
};
/** The values so far, and what is known about them. */
export interface Parse {
    readonly command: Command;
    readonly values: Record<string, unknown>;
    readonly given: Given;
    readonly faults: Fault[];
    readonly notices: Notice[];
    /** The results of the default functions that have been called. */
    computed: Map<Argument, unknown> | undefined;
}
/** Whether a fault is reported alone, because later words may be misread. */
export declare function isFatal(fault: Fault | undefined): boolean;
/** Whether 20 faults are already known before the word at this index. */
export declare function isFull(faults: readonly Fault[], index: number): boolean;
/** Adds a fault, keeping the first 20 in the order of their words. */
export declare function report(faults: Fault[], fault: Fault): void;
/** Returns a use that does not come from an option on the command line. */
export declare function createUse(argument: Argument, source: Use["source"], via: string | undefined, texts: string[], negated?: boolean, index?: number): Use;
/** Returns the state of a parse in which nothing is given yet. */
export declare function createParse(command: Command, faults: Fault[], notices: Notice[]): Parse;
/** Returns where each argument's value came from, by key. */
export declare function sourcesOf({ command, given }: Parse): Record<string, Source>;
