/**
 * `unknown` if `T` fits `Check`, and else `never`. While `T` still depends on a
 * type parameter, the compiler cannot decide the condition. It then takes the
 * only key that the condition can give, so generic helpers compile.
 */
export type Fits<T, Check> = {
    yes: unknown;
}[[
    T
] extends [Check] ? "yes" : never];
/**
 * `T` if it fits `Check`, and else `unknown`. `T` is inferred from the first branch.
 * This must not be a union, which would change what the compiler infers.
 *
 * @internal
 */
export type IfRight<T, Check> = unknown extends Fits<T, Check> ? T : UnknownIfWrong<T, Check>;
/**
 * The same, in a form that counts as `T` while `T` depends on a type parameter. The
 * compiler then ignores the branch that is `any`.
 */
type UnknownIfWrong<T, Check> = {
    right: T;
    [other: string]: unknown;
}[[
    T
] extends [Check] ? "right" : any];
/**
 * A parameter's type that infers `T`. If `T` does not fit `Check`, only `Check`
 * is left, which keeps the compiler's message short.
 */
export type Fitting<T, Check> = (T & NoInfer<Fits<T, Check>>) | NoInfer<Check>;
export {};
