// The whole command line. The commands import this file for their types and
// their errors, so it must not be the file that awaits `runApp`.

import { completionShells, defineSpec } from "../../mod.ts";
import { completeTag, globalOptions, taskId } from "./arguments.ts";
import { tagCommand } from "./tag_spec.ts";

export const spec = defineSpec({
  name: "todo",
  version: "1.0.0",
  description: `Keep a list of things to do.

Options are read from todo/config.json under XDG_CONFIG_HOME (by default
~/.config), then from todo.config.json, and then from --config. A later file
wins. On Deno, the first two are skipped without the permission to read them.

An object under the name of a command applies only to that command, as in
{"add": {"priority": "low"}}. A relative "file" starts from the config's folder,
and "~/" stands for the home folder.`,
  envPrefix: "TODO_",
  options: globalOptions,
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
        tag: {
          short: "t",
          multiple: true,
          complete: completeTag,
          description: "Tag it",
        },
      },
      positionals: {
        text: {
          multiple: true,
          required: true,
          configurable: false,
          // Without this, the shell would offer the names of files.
          complete: () => [],
          description: "What to do",
        },
      },
    },
    list: {
      description: "Show the open tasks",
      aliases: ["ls"],
      options: {
        all: { type: "boolean", short: "a", description: "Show done ones too" },
        tagged: {
          valueName: "TAG",
          complete: completeTag,
          description: "Show only this tag",
        },
        // This replaces the global option, which does more here.
        json: {
          ...globalOptions.json,
          description: "Print the list, and any failure, as JSON",
        },
      },
    },
    done: { description: "Mark a task as done", positionals: { id: taskId } },
    tag: tagCommand,
    completions: {
      description: "Print the script that completes todo in a shell",
      heading: "Setup",
      standalone: true,
      positionals: {
        shell: {
          choices: completionShells,
          required: true,
          configurable: false,
          description: "The shell that will load the script",
        },
      },
    },
    man: {
      description: "Print the man page",
      heading: "Setup",
      standalone: true,
    },
    schema: {
      description: "Print the JSON Schema of the config, for an editor",
      heading: "Setup",
      standalone: true,
    },
  },
  examples: [
    { command: "todo add -p high Water the plants", description: "Add a task" },
    {
      command: 'eval "$(todo completions bash)"',
      description: "Turn on completion in bash",
    },
  ],
});
