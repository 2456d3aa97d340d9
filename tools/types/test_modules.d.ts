// What the type tests import from Node and from the standard library. Node's own
// declarations need a newer compiler than the oldest one that is checked.

declare module "node:test" {
  export function it(name: string, test: () => unknown): void;
}

declare module "@std/assert" {
  export function assertEquals<T>(actual: T, expected: T): void;
  export function assertThrows(
    run: () => unknown,
    errorClass: abstract new (...args: never) => Error,
    text?: string,
  ): void;
}
