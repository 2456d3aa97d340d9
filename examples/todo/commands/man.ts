import { formatMan } from "../../../mod.ts";
import { printLines } from "../../support/files.ts";
import { spec } from "../spec.ts";

export default function printManPage(): void {
  printLines([formatMan(spec).trimEnd()]);
}
