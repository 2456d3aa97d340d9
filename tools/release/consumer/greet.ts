// A program of a consumer's, compiled by tsc against the installed package.

import { parseArgsOrExit } from "@x/argparse";

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends
  <T>() => T extends B ? 1 : 0 ? true
  : false;

const args = parseArgsOrExit({
  options: {
    times: { type: "integer", short: "n", default: 1 },
    mode: { choices: ["loud", "soft"] },
    long: { type: "interrupt", text: () => "x".repeat(1_000_000) },
  },
  positionals: { name: { required: true } },
});

export const exact: Same<
  typeof args,
  { times: number; mode: "loud" | "soft" | undefined; name: string }
> = true;

export function misspelt(): void {
  // @ts-expect-error: the field is `default`.
  parseArgsOrExit({ options: { out: { short: "o", defualt: "x" } } });
}

for (let i = 0; i < args.times; i++) {
  console.log(args.mode === "loud" ? "HELLO" : "hello", args.name);
}
