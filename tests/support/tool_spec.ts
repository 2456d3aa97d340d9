import { defineSpec } from "../../mod.ts";

/** A spec with each of the fields for other tools' syntax. */
export const tool = defineSpec({
  name: "tool",
  singleDash: true,
  envPrefix: "TOOL_",
  options: {
    std: { short: "s", requireEquals: true },
    buffer: { type: "boolean", short: "b", negatedShort: "N", default: true },
    limit: { type: "integer", dashNumber: true, valueName: "N", cliOnly: true },
    exec: { arity: [1, 2], terminator: ";", multiple: true },
    kind: {
      short: "k",
      choices: { file: "A file", directory: "A folder" },
      choiceAliases: { d: "directory", dir: "directory" },
    },
    letter: { type: "boolean", long: "b", cliOnly: true },
  },
  positionals: { mode: { hyphenValues: true, choices: ["-x", "+x"] } },
});
