// Stands in for the part of `jsr:@std/testing/types` that this project uses.

/** A type with each intersection of objects written as one object. */
type Merged<T> = T extends Record<string, unknown> | readonly unknown[]
  ? { [K in keyof T]: Merged<T[K]> }
  : T;

/** Whether the compiler holds two types to be the same one. */
type Identical<A, B> = (<T>() => T extends A ? 1 : 0) extends
  <T>() => T extends B ? 1 : 0 ? true
  : false;

export type IsExact<T, U> = Identical<Merged<T>, Merged<U>>;

export function assertType<T extends boolean>(_expectTrue: T): void {}
