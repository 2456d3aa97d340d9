// The three configs of the to-do example, and their schema.

import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { example, itRunsTodo } from "../support/examples.ts";
import { openConfig } from "../support/json_editor.ts";
import {
  commandFor,
  exec,
  isDeno,
  itSpawns,
  onTerminal,
  pathOf,
  shellQuote,
  withFolder,
} from "../support/process.ts";

const listOf = (text: string) => JSON.stringify([{ text, tags: [] }]);

const FILES = {
  "home/.config/todo/config.json":
    '{ "file": "mine.json", "add": { "priority": "low" } }',
  "home/.config/todo/mine.json": listOf("Mine"),
  "work/settings.json": '{ "file": "../work/list.json" }',
  "work/list.json": listOf("Work"),
  "here.json": listOf("Here"),
};

itRunsTodo(
  "reads three configs, and a path from the folder of its own",
  FILES,
  (todo, folder) => {
    const env = { XDG_CONFIG_HOME: join(folder, "home/.config") };
    const list = (line: string) => todo(line, env).stdout;
    assertEquals(list("list"), "1 [ ] Mine\n");
    assertEquals(list("list -f here.json"), "1 [ ] Here\n");

    writeFileSync(
      join(folder, "todo.config.json"),
      '{ "file": "here.json", "priority": "high" }',
    );
    assertEquals(list("list"), "1 [ ] Here\n");
    // The top of a later file beats a section of an earlier one.
    todo("add Rest --config work/settings.json", env);
    assertEquals(
      list("list --config work/settings.json"),
      "1 [ ] Work\n2 [!] Rest\n",
    );
  },
);

itRunsTodo("names the config that has a mistake", FILES, (todo, folder) => {
  const user = join(folder, "home/.config/todo/config.json");
  const env = { XDG_CONFIG_HOME: join(folder, "home/.config") };
  writeFileSync(user, '{ "list": { "all": 7 } }');
  writeFileSync(
    join(folder, "todo.config.json"),
    '{ "colour": true, "add": { "text": "x" } }',
  );
  const { status, stderr } = todo("list", env);
  assertEquals([
    status,
    ...stderr.replace(/\n +/g, " ").split("\n").slice(0, 3),
  ], [
    2,
    "warning: in 'todo.config.json': unknown config key 'colour'; did you mean 'color'?",
    "warning: in 'todo.config.json': the config key 'add.text' is ignored, because a config cannot set it",
    `error: invalid value '7' for the config key 'list.all' in '${user}': expected true, yes, on or 1, or false, no, off or 0`,
  ]);
  assertEquals(
    todo("list --config none").stderr,
    "error: cannot read the config 'none': there is no such file\n",
  );
});

itRunsTodo("shows no text of a config that is not JSON", {
  bare: '{ "token": hunter2 }',
  comma: '{\r\n  "token": "hunter2",\r\n}',
  misleading: "JSON at position 7",
}, (todo) => {
  const errorFor = (name: string) => todo(`list --config ${name}`).stderr;
  const plain = (name: string) =>
    `error: cannot read the config '${name}': it is not valid JSON`;
  assertEquals(errorFor("bare"), `${plain("bare")}\n`);
  assertEquals(errorFor("misleading"), `${plain("misleading")}\n`);
  // Bun gives no position.
  const place = isDeno ? " at line 3, column 1" : "";
  assertEquals(errorFor("comma"), `${plain("comma")}${place}\n`);
});

itRunsTodo(
  "skips a user's config that it may not open",
  FILES,
  (todo, folder) => {
    const user = join(folder, "home/.config/todo/config.json");
    const env = { XDG_CONFIG_HOME: join(folder, "home/.config") };
    // Root must first give up its right to open any file.
    const wrapper = process.getuid!() === 0
      ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"]
      : [];
    const warnings = {
      [join(folder, "home")]: "",
      [user]: `warning: skipping the config '${user}': permission is denied\n`,
    };
    for (const [closed, stderr] of Object.entries(warnings)) {
      chmodSync(closed, 0);
      const result = todo("-f here.json", env, wrapper);
      const named = todo(["--config", user], env, wrapper);
      chmodSync(closed, 0o700);
      assertEquals(result, { status: 0, stdout: "1 [ ] Here\n", stderr });
      assert(
        named.status === 1 && /permission\s+is\s+denied/.test(named.stderr),
      );
    }
  },
  ["setpriv"],
);

itSpawns(
  "todo's schema lets an editor complete and check a config",
  [],
  () =>
    withFolder({ "todo.config.json": "{" }, async (cwd) => {
      const schema = JSON.parse(
        `${example("todo/main", "schema", { cwd })[1]}`,
      );
      assertEquals(await openConfig(schema, '{ "add": {|} }').offers(), [
        "file",
        "color",
        "priority",
        "tag",
      ]);
      assertEquals(
        await openConfig(schema, '{ "add": { "priority": | } }').offers(),
        ['"low"', '"normal"', '"high"', "null"],
      );
      assertEquals(
        await openConfig(schema, '{ "add": { "pri|ority": "low" } }').hover(),
        "How urgent it is\n\n- low: It can wait\n- normal: Soon\n- high: Don't put it off",
      );
      assertEquals(
        await openConfig(schema, '{ "all": true, "done": { "id": 1 } }')
          .problems(),
        ["Property id is not allowed."],
      );
    }),
);

if (isDeno) {
  itSpawns(
    "todo warns if it may read HOME, but not XDG_CONFIG_HOME",
    [],
    () =>
      withFolder(FILES, (cwd) => {
        const list = (variables: string) =>
          exec([
            ...commandFor(pathOf("examples/todo/main.ts"), [
              "--allow-read",
              `--allow-env=TODO_*,${variables}`,
            ]),
            "--no-color",
          ], { cwd, env: { HOME: join(cwd, "home"), XDG_CONFIG_HOME: cwd } });
        const user = join(cwd, "home/.config/todo/config.json");
        assertEquals(list("HOME"), {
          status: 0,
          stdout: "1 [ ] Mine\n",
          stderr:
            `warning: using the config '${user}', because XDG_CONFIG_HOME cannot be read; add that name to --allow-env\n`,
        });
        assertEquals(list("HOME,XDG_CONFIG_HOME"), {
          status: 0,
          stdout: "",
          stderr: "",
        });
      }),
  );

  itSpawns(
    "todo asks for no permission just to look for a config",
    ["script"],
    () =>
      withFolder(FILES, (cwd) => {
        const permissions = ["--allow-env=TODO_*", "--allow-read=here.json"];
        const env = { XDG_CONFIG_HOME: join(cwd, "home/.config") };
        for (const more of [[], ["--allow-env=XDG_CONFIG_HOME"]]) {
          const command = commandFor(pathOf("examples/todo/main.ts"), [
            ...permissions,
            ...more,
          ]);
          const shown = onTerminal(
            `timeout 60 ${shellQuote(command)} -f here.json --no-color`,
            { cwd, env },
          );
          assertStringIncludes(shown, "1 [ ] Here");
          assertEquals(shown.match(/requests|Allow\?/), null);
        }
      }),
  );
}
