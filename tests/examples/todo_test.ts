import { Buffer } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { pathToFileURL } from "node:url";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { spec } from "../../examples/todo/spec.ts";
import { checkSpec, completionShells } from "../../mod.ts";
import { example, itRunsTodo } from "../support/examples.ts";
import { type Line, wordsOf } from "../support/parse.ts";
import {
  commandFor,
  exec,
  itSpawns,
  pathOf,
  withFolder,
} from "../support/process.ts";

const todo = (cwd: string, line: Line, env = {}) =>
  example("todo/main", line, { cwd, env });

/** Returns a list that has one task, with this word as its text and its tag. */
const listOf = (word: string) => JSON.stringify([{ text: word, tags: [word] }]);

/** Returns the source of the example and of its support files, by path. */
function sourceFiles() {
  return ["todo", "todo/commands", "support"].flatMap((folder) =>
    readdirSync(pathOf(`examples/${folder}`))
      .filter((name) => name.endsWith(".ts"))
      .map((name) => `${folder}/${name}`)
  ).map((path) => ({
    path,
    code: readFileSync(pathOf(`examples/${path}`), "utf8"),
  }));
}

it("todo's spec has no mistake", () => checkSpec(spec));

itSpawns("todo keeps a list", [], () =>
  withFolder({}, (cwd) => {
    const changes = [
      "add -p high -t home Water plants",
      "add Rest",
      "tag add 2 a b",
      "tag rm 2 a",
      "done 1",
    ];
    for (const line of changes) assertEquals(todo(cwd, line), [0, ""]);
    assertEquals(todo(cwd, ""), [0, "2 [ ] Rest #b\n"]);
    assertEquals(todo(cwd, "ls -a --tagged home"), [
      0,
      "1 [x] Water plants #home\n",
    ]);
    assertEquals(todo(cwd, "done 3"), [
      2,
      "error: there is no task 3\n  tip: 'todo list --all' shows the numbers",
    ]);
  }));

itSpawns(
  "todo escapes the control characters of a task",
  [],
  () =>
    withFolder({ "todo.json": listOf("a\n\x1b[2J") }, (cwd) => {
      assertEquals(todo(cwd, ""), [
        0,
        "1 [ ] a\\x0a\\x1b[2J #a\\x0a\\x1b[2J\n",
      ]);
    }),
);

itSpawns(
  "todo follows its variables and the sections of its config",
  [],
  () => {
    const config = {
      add: { priority: "high", tag: ["new"] },
      list: { all: true },
    };
    return withFolder({ config: JSON.stringify(config) }, (cwd) => {
      const env = { TODO_FILE: "mine.json", TODO_CONFIG: "config" };
      todo(cwd, "add One", env);
      todo(cwd, "add Two", { ...env, TODO_PRIORITY: "low" });
      todo(cwd, "add -t own Three", env);
      todo(cwd, "done 3", env);
      assertEquals(todo(cwd, "", env), [
        0,
        "1 [!] One #new\n2 [ ] Two #new\n3 [x] Three #own\n",
      ]);
      assertEquals(readdirSync(cwd).sort(), ["config", "mine.json"]);
    });
  },
);

itSpawns(
  "todo reads a config in any usual encoding, or says why not",
  [],
  () => {
    const utf16 = (text: string) => Buffer.from(text, "utf16le");
    const config = '{\r\n  "file": "é.json"\r\n}\r\n';
    return withFolder({
      "é.json": listOf("Found"),
      bom: `\ufeff${config}`,
      little: utf16(`\ufeff${config}`),
      big: utf16(`\ufeff${config}`).swap16(),
      unmarked: utf16(config),
      latin: Buffer.from(config, "latin1"),
      empty: "",
      broken: "{",
      list: "[]",
      wrong: '{ "list": { "all": 7 } }',
    }, (cwd) => {
      for (const file of ["bom", "little", "big", "unmarked"]) {
        assertEquals(todo(cwd, `list --config ${file}`), [
          0,
          "1 [ ] Found #Found\n",
        ]);
      }
      const causes = {
        none: "'none': there is no such file",
        ".": "'.': it is a directory",
        latin: "it is not text in UTF-8 or UTF-16",
        empty: "it is empty",
        broken: "it is not valid JSON",
        list: "must hold a JSON object",
        wrong: "invalid value '7' for the config key 'list.all'",
      };
      for (const [file, cause] of Object.entries(causes)) {
        const [status, text] = todo(cwd, `list --config ${file}`);
        assertEquals(status, file === "wrong" ? 2 : 1);
        assertStringIncludes(`${text}`, cause);
      }
    });
  },
);

itSpawns(
  "todo's setup commands ignore a broken config and list",
  [],
  () =>
    withFolder({ broken: "{" }, (cwd) => {
      const env = { TODO_FILE: "broken", TODO_CONFIG: "broken" };
      assertEquals(todo(cwd, "list", env)[0], 1);
      const outputs = [
        ["man", '.TH "TODO"'],
        ...completionShells.map((
          shell,
        ) => [`completions ${shell}`, "--__complete="]),
      ];
      for (const [line, part] of outputs) {
        const [status, text] = todo(cwd, line!, env);
        assertEquals(status, 0);
        assertStringIncludes(`${text}`, part!);
      }
    }),
);

itSpawns(
  "todo completes the tags of the list that the line would use",
  [],
  () =>
    withFolder({
      "todo.json": listOf("usual"),
      "other.json": listOf("other"),
      "home/list.json": listOf("home"),
      config: '{ "file": "other.json" }',
      sections: JSON.stringify({
        add: { file: "other.json" },
        list: { file: "home/list.json" },
        tag: { remove: { file: "other.json" } },
      }),
      broken: "{",
    }, (cwd) => {
      const sections = { TODO_CONFIG: "sections" };
      const cases = [
        ["tag add 1", {}, ["usual"]],
        ["-f other.json add --tag", {}, ["other"]],
        ["list --config config --tagged", {}, ["other"]],
        ["list --tagged", { TODO_FILE: "other.json" }, ["other"]],
        ["add -f todo.json -t", { TODO_FILE: "other.json" }, ["usual"]],
        ["add -f ~/list.json -t", { HOME: join(cwd, "home") }, ["home"]],
        ["add -f broken -t", {}, []],
        ["add -t", sections, ["other"]],
        ["--tagged", sections, ["home"]],
        ["tag add 1", sections, ["usual"]],
        ["tag rm 1", sections, ["other"]],
      ] as const;
      for (const [line, env, tags] of cases) {
        const request = ["--__complete=1", "fish", ...wordsOf(line), ""];
        const [, answer] = todo(cwd, request, env);
        // Each candidate is a line with a tab, after two lines about paths.
        const offered = `${answer}`.split("\n").slice(2, -1).map((it) =>
          it.split("\t")[0]
        );
        assertEquals(offered, [...tags], line);
      }
    }),
);

itSpawns("todo loads only the chosen command", [], () => {
  // In this copy, each command's file says when it is loaded.
  const entry = JSON.stringify(pathToFileURL(pathOf("mod.ts")));
  const paths = { "@std/*": [pathOf("tools/adapters/@std/*")] };
  const files = Object.fromEntries(
    sourceFiles().map(({ path, code }) => {
      const name = /commands\/(\w+)/.exec(path)?.[1];
      const report = name ? `console.log("loaded ${name}");\n` : "";
      return [path, report + code.replace(/"[./]+mod\.ts"/, entry)];
    }),
  );
  files["tsconfig.json"] = JSON.stringify({ compilerOptions: { paths } });

  return withFolder(files, (cwd) => {
    const program = commandFor(join(cwd, "todo/main.ts"), ["-A"]);
    const cases = [
      ["add Rest", 0, ["add"]],
      ["", 0, ["list"]],
      ["tag rm 1 a", 0, ["tag_remove"]],
      ["man", 0, ["man"]],
      ["add --help", 0, []],
      ["done x", 2, []],
      ["--__complete=1 fish add --tag a", 0, []],
    ] as const;
    for (const [line, code, names] of cases) {
      const { status, stdout } = exec([...program, ...wordsOf(line)], { cwd });
      const loaded = stdout.match(/(?<=^loaded )\w+/gm) ?? [];
      assertEquals([status, [...loaded]], [code, [...names]], line);
    }
  });
});

itSpawns("todo holds no cast", [], () => {
  const commentOrString =
    /\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'|`[^`$]*\n[^`$]*`(?=,)/g;
  const cast = /\bas (?!const\b)|\bany\b|[\w)\]]!(?!=)/;
  for (const { path, code } of sourceFiles()) {
    assert(!cast.test(code.replace(commentOrString, "")), path);
  }
});

itRunsTodo("prints its list and every failure as JSON", {
  "todo.json": listOf("a"),
  broken: "{}",
}, (todo) => {
  const outputs = {
    "list --json": [0, [{
      id: 1,
      text: "a",
      priority: "normal",
      tags: ["a"],
      done: false,
    }]],
    "lsit --json": [2, {
      error: "unknown command 'lsit'",
      code: "unknown-command",
      tip: "did you mean 'list'?",
    }],
    "add --nope --json": [2, {
      error: "unknown option '--nope'",
      code: "unknown-option",
      tip: "to pass it as an argument, put '--' before it",
    }],
    "done 99 --json": [2, {
      error: "there is no task 99",
      code: "custom",
      tip: "'todo list --all' shows the numbers",
    }],
    "--json -f broken": [1, {
      error: "'broken' does not hold a list of tasks",
      code: "failed",
    }],
    "--config none --json": [1, {
      error: "cannot read the config 'none': there is no such file",
      code: "failed",
    }],
  };
  for (const [line, expected] of Object.entries(outputs)) {
    const { status, stdout, stderr } = todo(line);
    assertEquals([status, JSON.parse(stdout), stderr], [...expected, ""], line);
  }
});

itRunsTodo("says so when its output cannot be written", {}, (todo) => {
  const toFullDisk = ["sh", "-c", 'exec "$@" >/dev/full', "sh"];
  for (const line of ["list --json", "man"]) {
    assertEquals(todo(line, {}, toFullDisk), {
      status: 1,
      stdout: "",
      stderr: "error: cannot write the output: the disk is full\n",
    });
  }
}, ["sh", "/dev/full"]);

itRunsTodo("has one --json, which its help describes for each command", {
  "todo.json": "[]",
  config: '{ "json": true, "list": { "json": true } }',
}, (todo) => {
  assertStringIncludes(todo("add -h").stdout, " Print any failure as JSON");
  assertStringIncludes(
    todo("list -h").stdout,
    " Print the list, and any failure, as JSON",
  );
  for (const line of ["--json", "--json list", "list --json"]) {
    assertEquals(todo(line).stdout, "[]\n", line);
  }
  assertEquals(todo("list", { TODO_JSON: "1" }).stdout, "[]\n");
  assertEquals(todo("list --config config").stdout, "");
});
