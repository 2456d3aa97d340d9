// Where the to-do example finds the list that a config names.

import {
  cpSync,
  existsSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, sep } from "node:path";
import { assertEquals } from "@std/assert";
import { itRunsTodo } from "../support/examples.ts";
import { pathOf } from "../support/process.ts";

/** Each release wrote its folder there, with `todo --config conf/c.json`. */
const RELEASED = "tests/support/fixtures/released/todo_places";
const TASKS = "1 [!] Water the plants #home\n2 [x] Rest\n";

const releasedList = () =>
  readFileSync(pathOf(`${RELEASED}/b566b59/conf/mine.json`), "utf8");
const listOf = (text: string) => JSON.stringify([{ text, tags: [] }]);
const shows = (stdout: string, stderr = "") => ({ status: 0, stdout, stderr });
const moveWarning = (from: string, to: string) =>
  `warning: the list '${from}' is in its old place; move it to '${to}'\n`;

const OLD_WARNING = moveWarning("mine.json", `conf${sep}mine.json`);

for (
  const [release, warning] of Object.entries({
    e543ef6: OLD_WARNING,
    b1c337c: OLD_WARNING,
    b566b59: "",
  })
) {
  itRunsTodo(`opens the config and the list of ${release}`, {}, (todo, cwd) => {
    cpSync(pathOf(`${RELEASED}/${release}`), cwd, { recursive: true });
    assertEquals(todo("--config conf/c.json -a"), shows(TASKS, warning));

    const env = { TODO_CONFIG: "conf/c.json" };
    assertEquals(todo("add Sweep", env), shows("", warning));
    if (warning) {
      assertEquals(existsSync(join(cwd, "conf/mine.json")), false);
      renameSync(join(cwd, "mine.json"), join(cwd, "conf/mine.json"));
    }
    assertEquals(todo("-a", env), shows(`${TASKS}3 [!] Sweep\n`));
  });
}

itRunsTodo(
  "takes a list from the current folder only for a named config that has none",
  {
    "todo/config.json": '{ "file": "mine.json" }',
    "conf/c.json": '{ "file": "mine.json" }',
    "conf/mine.json": listOf("Beside"),
    "mine.json": listOf("Here"),
  },
  (todo, cwd) => {
    assertEquals(todo("--config conf/c.json"), shows("1 [ ] Beside\n"));
    assertEquals(todo("list", { XDG_CONFIG_HOME: cwd }), shows(""));
  },
);

itRunsTodo("reads the ~ of a config as the home folder", {
  "conf/c.json": '{ "file": "~/mine.json" }',
  "conf/~/mine.json": listOf("Old"),
  "home/keep": "",
}, (todo, cwd) => {
  const env = { TODO_CONFIG: "conf/c.json", HOME: join(cwd, "home") };
  const old = join("conf/~/mine.json");
  const right = `${env.HOME}/mine.json`;
  assertEquals(
    todo("list", env),
    shows("1 [ ] Old\n", moveWarning(old, right)),
  );
  renameSync(join(cwd, old), right);
  assertEquals(todo("list", env), shows("1 [ ] Old\n"));

  assertEquals(todo("list", { ...env, HOME: "", USERPROFILE: "" }), {
    status: 1,
    stdout: "",
    stderr: "error: cannot find the home folder for '~/mine.json'\n" +
      "  tip: write a full path in 'conf/c.json', or let the program read HOME\n",
  });
});

// Windows itself removes a `..` from the text of a path.
itRunsTodo("follows a linked config folder before a '..'", {
  "dotfiles/conf/c.json": '{ "file": "../mine.json" }',
}, (todo, cwd) => {
  symlinkSync("dotfiles/conf", join(cwd, "link"));
  const [old, right] = [
    join(cwd, "mine.json"),
    join(cwd, "dotfiles/mine.json"),
  ];
  const list = () => todo("--config link/c.json -a");

  writeFileSync(old, releasedList());
  assertEquals(
    list(),
    shows(TASKS, moveWarning("mine.json", "link/../mine.json")),
  );

  renameSync(old, right);
  assertEquals(todo("--config link/c.json add Sweep"), shows(""));
  assertEquals(existsSync(old), false);
  const all = `${TASKS}3 [ ] Sweep\n`;
  assertEquals(todo("--config dotfiles/conf/c.json -a"), shows(all));

  writeFileSync(old, listOf("Second"));
  assertEquals(
    list(),
    shows(
      all,
      "warning: using 'link/../mine.json', but an earlier version used 'mine.json'\n",
    ),
  );
}, ["ln"]);
