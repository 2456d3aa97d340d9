// A calculator that applies its options from left to right, using scanArgs.
//
//   calc 2 --add 3 --times 4 --negate      prints -20

import process from "node:process";
import {
  defineSpec,
  exitWith,
  parseArgsOrExit,
  scanArgs,
  usageError,
} from "../mod.ts";
import { printLines } from "./support/files.ts";

const step = { type: "number", multiple: true, valueName: "N" } as const;

const spec = defineSpec({
  description: "Apply each option to a number, from left to right.",
  options: {
    add: { ...step, short: "a", description: "Add N" },
    subtract: { ...step, short: "s", description: "Subtract N" },
    times: { ...step, short: "t", description: "Multiply by N" },
    divide: { ...step, short: "d", description: "Divide by N" },
    negate: { type: "boolean", description: "Change the sign" },
  },
  positionals: {
    start: { type: "number", default: 0, description: "The first number" },
  },
});

// Parsing checks and converts the values. Scanning gives their order.
const args = parseArgsOrExit(spec);
let total = args.start;
for (const { key, negated, texts } of scanArgs(process.argv.slice(2), spec)) {
  if (key === "add") total += args.add.shift()!;
  if (key === "subtract") total -= args.subtract.shift()!;
  if (key === "times") total *= args.times.shift()!;
  if (key === "divide") total /= args.divide.shift()!;
  if (key === "negate") total = -total;
  if (key === "negate" && (negated || texts.length > 0)) {
    exitWith(
      usageError(spec, "'--negate' is a step; it cannot be switched off"),
    );
  }
  if (!Number.isFinite(total)) {
    exitWith(usageError(spec, `there is no finite result after '--${key}'`));
  }
}
printLines([`${total}`]);
