import type { ArgumentResult, ExitOption } from "./argument_result.js";
import type { GroupResult, Narrowed, Narrowers } from "./group_result.js";
import type { AllKeys } from "./read_types.js";
import type { AnyScope, KeysOfScope } from "./scope.js";
/** The result of a command. `Key` is an object with its key `command`, if it has one. */
type CommandResult<In extends AnyScope, Key> = AllKeys<In["groups"]> extends never ? Values<In, Key, In["waivedKeys"]> : Narrowed<Values<In, Key, In["waivedKeys"]>, Narrowers<In["groups"], In["arguments"], In["waivedKeys"]>>;
/** The known keys of the result at and below the command `C`, whose own keys are not known. */
type LooseResult<C, Above extends AnyScope, Path extends string> = Values<Above, {
    command: Path | `${Path} ${string}`;
}, C extends {
    readonly standalone: true;
} ? KeysOfScope<Above> : Above["waivedKeys"]>;
/** The results of a scope's arguments and groups, with the keys that the parser adds. */
type Values<In extends AnyScope, Key, WaivedKeys> = ResultsOf<WithoutExits<In["arguments"]> & In["groups"] & In["collected"] & Key, AllKeys<In["groups"]>, keyof (In["collected"] & Key), WaivedKeys>;
/**
 * The result of each entry. Those with `AddedKeys` are results already. This is a
 * conditional type so that an editor shows the object, not this name.
 */
type ResultsOf<Entries, GroupKeys, AddedKeys, WaivedKeys> = Entries extends unknown ? {
    -readonly [K in keyof Entries]: K extends AddedKeys ? Entries[K] : K extends GroupKeys ? GroupResult<NonNullable<Entries[K]>, K extends WaivedKeys ? true : false> : ArgumentResult<NonNullable<Entries[K]>, K extends WaivedKeys ? true : false>;
} : never;
/** The arguments that have a result. Filtering keys is slow, so it is done only if need be. */
type WithoutExits<Arguments> = Arguments extends unknown ? Extract<Arguments[keyof Arguments], ExitOption> extends never ? Arguments : {
    [K in keyof Arguments as NonNullable<Arguments[K]> extends ExitOption ? never : K]: Arguments[K];
} : never;
export type { CommandResult, LooseResult };
