// A to-do list: nested commands, a config file, completions and a man page.
//
//   todo add --priority high --tag home Water the plants
//   todo tag add 1 garden
//   todo done 1

import { existsSync, writeFileSync } from "node:fs";
import process from "node:process";
import { bold, dim, green, red, setColorEnabled } from "@std/fmt/colors";
import {
  answerCompletion,
  completionScript,
  defineSpec,
  exitWith,
  formatMan,
  parseArgsOrExit,
  type ParseError,
  type Spec,
  usageError,
} from "../mod.ts";
import { causeOf, printLines, readText } from "./support/files.ts";

interface Task {
  text: string;
  priority: string;
  tags: string[];
  done: boolean;
}

const DEFAULT_FILE = "todo.json";

const id = {
  type: "integer",
  min: 1,
  required: true,
  description: "The task's number",
} as const;

const tags = {
  multiple: true,
  required: true,
  complete: (): string[] => load(DEFAULT_FILE).flatMap((task) => task.tags),
} as const;

const tagCommand = {
  description: "Change a task's tags",
  commands: {
    add: { description: "Add tags to a task", positionals: { id, tags } },
    remove: {
      description: "Take tags off a task",
      aliases: ["rm"],
      positionals: { id, tags },
    },
  },
} as const satisfies Spec;

const spec = defineSpec({
  name: "todo",
  version: "1.0.0",
  description: "Keep a list of things to do.",
  options: {
    file: {
      short: "f",
      global: true,
      env: "TODO_FILE",
      default: DEFAULT_FILE,
      complete: "file",
      description: "Where the list is kept",
    },
    config: {
      global: true,
      valueName: "FILE",
      complete: "file",
      description: "Read options from this JSON file",
    },
    color: {
      type: "boolean",
      global: true,
      default: null,
      description: "Colour the list; by default, on a terminal",
    },
  },
  defaultCommand: "list",
  commands: {
    add: {
      description: "Add a task",
      options: {
        priority: {
          short: "p",
          choices: {
            low: "It can wait",
            normal: "Soon",
            high: "Don't put it off",
          },
          default: "normal",
          description: "How urgent it is",
        },
        tag: { ...tags, required: false, short: "t", description: "Tag it" },
      },
      positionals: {
        text: { multiple: true, required: true, description: "What to do" },
      },
    },
    list: {
      description: "Show the open tasks",
      aliases: ["ls"],
      options: {
        all: { type: "boolean", short: "a", description: "Show done ones too" },
        tagged: { complete: tags.complete, description: "Show only this tag" },
      },
    },
    done: { description: "Mark a task as done", positionals: { id } },
    tag: tagCommand,
    completions: {
      description: "Print the script that completes todo in a shell",
      positionals: {
        shell: { choices: ["bash", "zsh", "fish"], required: true },
      },
    },
    man: { description: "Print the man page" },
  },
  examples: [
    { command: "todo add -p high Water the plants", description: "Add a task" },
    { command: "source <(todo completions bash)", description: "Turn on TAB" },
  ],
});

function readJson(what: string, path: string): unknown {
  try {
    return JSON.parse(readText(path));
  } catch (error) {
    const kind = error instanceof SyntaxError ? "it is not valid JSON: " : "";
    throw usageError(
      spec,
      `cannot read the ${what} '${path}': ${kind}${causeOf(error)}`,
    );
  }
}

function readConfig(path: string): object {
  const config = readJson("config", path);
  if (config && typeof config === "object" && !Array.isArray(config)) {
    return config;
  }
  throw usageError(spec, `the config '${path}' must hold a JSON object`);
}

function load(path: string): Task[] {
  const tasks = existsSync(path) ? readJson("list", path) : [];
  const isTask = (task: Task | null) =>
    typeof task?.text === "string" && Array.isArray(task.tags);
  if (Array.isArray(tasks) && tasks.every(isTask)) return tasks;
  throw usageError(spec, `'${path}' does not hold a list of tasks`);
}

/** Loads the list, changes it and saves it. */
function update(path: string, change: (tasks: Task[]) => void): void {
  const tasks = load(path);
  change(tasks);
  try {
    writeFileSync(path, `${JSON.stringify(tasks, null, 2)}\n`);
  } catch (error) {
    throw usageError(
      spec,
      `cannot write the list '${path}': ${causeOf(error)}`,
    );
  }
}

function find(
  tasks: Task[],
  { id, command }: { id: number; command: string },
): Task {
  const task = tasks[id - 1];
  if (task) return task;
  const tip = "'todo list --all' shows the numbers";
  throw usageError(spec, `there is no task ${id}`, { command, tip });
}

function show({ text, priority, tags, done }: Task, index: number): string {
  const box = done ? green("[x]") : priority === "high" ? red("[!]") : "[ ]";
  const labels = tags.map((tag) => dim(`#${tag}`));
  return [bold(`${index + 1}`), box, text, ...labels].join(" ");
}

function main(): void {
  const args = parseArgsOrExit(spec, {
    config: ({ config }) =>
      config === undefined ? undefined : readConfig(config),
  });
  setColorEnabled(args.color ?? !!process.stdout.isTTY);

  switch (args.command) {
    case "add":
      return update(args.file, (tasks) => {
        const { text, priority, tag: tags } = args;
        tasks.push({ text: text.join(" "), priority, tags, done: false });
      });
    case "list":
      return printLines(
        load(args.file).flatMap((task, index) => {
          const tagged = args.tagged === undefined ||
            task.tags.includes(args.tagged);
          return tagged && (args.all || !task.done) ? [show(task, index)] : [];
        }),
      );
    case "done":
      return update(args.file, (tasks) => find(tasks, args).done = true);
    case "tag add":
      return update(args.file, (tasks) => {
        const task = find(tasks, args);
        task.tags = [...new Set([...task.tags, ...args.tags])];
      });
    case "tag remove":
      return update(args.file, (tasks) => {
        const task = find(tasks, args);
        task.tags = task.tags.filter((tag) => !args.tags.includes(tag));
      });
    case "completions":
      return printLines([completionScript(args.shell, "todo").trimEnd()]);
    case "man":
      return printLines([formatMan(spec).trimEnd()]);
    default:
      // A command that is added to the spec and not here fails to compile.
      return args satisfies never;
  }
}

await answerCompletion(spec);
try {
  main();
} catch (error) {
  exitWith(error as ParseError);
}
