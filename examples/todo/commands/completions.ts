import { completionScript, type ParsedArgs } from "../../../mod.ts";
import { printLines } from "../../support/files.ts";
import { spec } from "../spec.ts";

export default function printCompletionScript(
  { shell }: ParsedArgs<typeof spec, "completions">,
): void {
  printLines([completionScript(shell, spec.name).trimEnd()]);
}
