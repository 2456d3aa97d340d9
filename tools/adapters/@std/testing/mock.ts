// Stands in for the part of `jsr:@std/testing/mock` that this project uses.

import { strictEqual } from "node:assert";

export interface Spy<Args extends unknown[], Return> {
  (...args: Args): Return;
  calls: { args: Args; returned?: Return }[];
}

export function spy<Args extends unknown[], Return>(
  func: (...args: Args) => Return,
): Spy<Args, Return> {
  const calls: Spy<Args, Return>["calls"] = [];
  return Object.assign((...args: Args) => {
    const call: (typeof calls)[number] = { args };
    calls.push(call);
    return call.returned = func(...args);
  }, { calls });
}

export function assertSpyCalls<Args extends unknown[], Return>(
  spy: Spy<Args, Return>,
  expectedCalls: number,
): void {
  strictEqual(spy.calls.length, expectedCalls);
}
