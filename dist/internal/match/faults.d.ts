import type { Argument, Command, Named } from "../compiler/model.js";
import type { Form, Given, Use } from "./uses.js";
/** One reason why a schema refused a value. */
export interface SchemaIssue {
    readonly message: string;
    readonly path?: Iterable<PropertyKey | {
        readonly key: PropertyKey;
    }>;
}
/** Why a text is not a valid value. Most reasons are keys of `Translation`. */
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
    meant?: readonly Form[] | undefined;
    /** The option with `cli: false` that it names. */
    nonCliOption?: Argument;
} | {
    code: "ambiguous-option";
    command: Command;
    typed: string;
} | {
    code: "unknown-command";
    command: Command;
    /** Whether no command could stand there, because the options had ended. */
    isTooLate: boolean;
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
    earlier: Use;
} | {
    code: "invalid-value";
    use: Use;
    text: string;
    why: Refusal;
} | {
    code: "invalid-config";
    layer: string | undefined;
} | {
    code: "missing-required";
    wanted: Named;
    requirement: Requirement;
    /** The use that turned it off, if it was given. */
    off: Use | undefined;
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
/** Whether a fault is reported alone, because later words may be misread. */
export declare function isFatal(fault: Fault | undefined): boolean;
/** Whether 20 faults are already known before the word at this index. */
export declare function isFull(faults: readonly Fault[], index: number): boolean;
/** Adds a fault, keeping the first 20 in the order of their words. */
export declare function report(faults: Fault[], fault: Fault): void;
