// A short script that needs no spec, because it uses ArgList.
//
//   greet --loud -g Hi Ada Alan

import process from "node:process";
import { ArgList, exitWith, type ParseError } from "../mod.ts";
import { printLines } from "./support/files.ts";

try {
  const args = new ArgList(process.argv.slice(2));
  const greeting = args.takeValue(["-g", "--greeting"]) ?? "Hello";
  const mark = args.takeFlag("-l", "--loud") ? "!" : ".";
  printLines(args.finish().map((name) => `${greeting}, ${name}${mark}`));
} catch (error) {
  exitWith(error as ParseError);
}
