import { configSchema } from "../../../mod.ts";
import { printLines } from "../../support/files.ts";
import { spec } from "../spec.ts";

export default function printSchema(): void {
  printLines([JSON.stringify(configSchema(spec), null, 2)]);
}
