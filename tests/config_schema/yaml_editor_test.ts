// The schema of a config, in the language server that YAML editors use.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { configSchema } from "../../mod.ts";
import { startConfigEditor } from "../support/config_editor.ts";
import { itSpawns, pathOf, withFolder } from "../support/process.ts";

const SERVER = pathOf("tools/node_modules/yaml-language-server");

const schema = configSchema({
  options: {
    level: {
      choices: { info: "Say little", debug: "Say all" },
      default: "info",
      description: "How much to say",
    },
    mode: { choices: ["fast", "safe"], choiceAliases: { f: "fast" } },
    kinds: { choices: ["a", "b"], multiple: true },
    "db.port": { type: "integer", min: 1 },
  },
  commands: {
    get: { options: { userAgent: {}, out: {} } },
    put: { options: { userAgent: {} } },
  },
});

/** The text that each candidate inserts, without its placeholders. */
const OFFERS = {
  "|": [
    "$schema: ",
    "db.port: ",
    "get:\n  ",
    "kinds: ",
    "level: ",
    "mode: ",
    "put:\n  ",
    "userAgent: ",
  ],
  "level: |": ["debug", "info", "null"],
  "mode: |": ["fast", "null", "safe"],
  "kinds:\n  - |": ["a", "b"],
};

const PROBLEMS = {
  "": [],
  "db:\n  # port: 1\nget:\nmode: f": [],
  "level: loud": [
    'Value is not accepted. Valid values: "info", "debug", null.',
  ],
  "mode: slow": ['Value is not accepted. Valid values: "fast", "safe", null.'],
  "db:\n  port: 0": ["Value is below the minimum of 1."],
};

/** The server would otherwise fetch a list of public schemas. */
const SETTINGS = {
  validate: true,
  hover: true,
  completion: true,
  schemaStore: { enable: false },
  kubernetesCRDStore: { enable: false },
};

itSpawns(
  "makes a YAML editor complete, explain and check a config",
  ["node", SERVER],
  () =>
    withFolder({ "schema.json": JSON.stringify(schema) }, async (folder) => {
      const editor = await startConfigEditor(
        ["node", join(SERVER, "bin/yaml-language-server"), "--stdio"],
        (section) => section === "yaml" ? SETTINGS : {},
      );
      const url = pathToFileURL(join(folder, "schema.json"));
      const open = (text: string) =>
        editor.open("yaml", `# yaml-language-server: $schema=${url}\n${text}`);
      try {
        for (const [text, offers] of Object.entries(OFFERS)) {
          const found = await (await open(text)).offers();
          assertEquals(
            found.map((it) => it.replace(/\\|\$\{1:\w*\}|\$1/g, "")).sort(),
            offers,
          );
        }
        for (const [text, problems] of Object.entries(PROBLEMS)) {
          assertEquals((await open(text)).problems, problems);
        }
        assertStringIncludes(
          await (await open("le|vel: info")).hover(),
          "How much to say\n\n- info: Say little",
        );
      } finally {
        await editor.close();
      }
    }),
);
