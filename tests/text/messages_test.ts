import { it } from "node:test";
import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  formatError,
  formatHelp,
  formatMan,
  formatMarkdown,
  parseArgsOrExit,
  ParseError,
  type ParseOrExitSettings,
  runProgram,
  type Spec,
  SpecError,
  type Translation,
  usageError,
} from "../../mod.ts";
import { english } from "../../internal/text/english.ts";
import { errorOf, type Line, problemsOf, wordsOf } from "../support/parse.ts";

const ENGLISH = english();

/** Replaces each message by its number and its parts, and notes which are used. */
const KEYS = Object.keys(ENGLISH) as (keyof Translation)[];
const messages = Object.fromEntries(KEYS.map((key, i) => [
  key,
  typeof ENGLISH[key] === "string"
    ? `§${i}§`
    : (parts: object) =>
      `§${i}§ ${
        Object.values(parts).flat().map((it) => it === Infinity ? "∞" : it)
          .join(" ")
      }`,
]));

// The author's and the user's texts have no Latin letter, so that any that is
// printed comes from the module.
const flag = { type: "boolean" } as const;
const spec: Spec = {
  name: "ф",
  version: "1",
  messages,
  epilog: "я",
  examples: [{ command: "ф" }],
  options: {
    аа: {
      type: "integer",
      short: "а",
      min: 1,
      default: 2,
      env: "Ю",
      global: true,
    },
    бб: { ...flag, aliases: ["бя"], implies: { вв: "я" }, deprecated: "я" },
    вв: { choices: ["я", "ю"], conflicts: ["гг"] },
    гг: { type: "count", max: 1, requires: ["дд"] },
    дд: { type: "number", multiple: true, delimiter: "," },
    ее: { map: true },
    жж: { arity: [2, 3] },
    зз: { secret: true, choices: ["я"] },
    ии: { attached: true },
    кк: { type: Boolean },
    лл: { ...flag, hidden: true },
    мм: { implicit: "я" },
    ээ: { arity: [1, 1], terminator: ";", cliOnly: true },
    ъъ: { implicit: "я", attached: false },
    ыы: { requires: ["вв"] },
  },
  defaultCommand: "один",
  commands: {
    один: { repeats: "error", options: { нн: {} } },
    два: {
      description: "я",
      deprecated: "",
      options: {
        оо: { required: true, env: "О" },
        пп: { requiredUnless: ["оо"] },
        рр: { requiredIf: { аа: 2 } },
        сс: flag,
        тт: flag,
      },
      positionals: { уу: { passthrough: true } },
      groups: {
        э: { members: ["сс", "тт"], required: true },
        ю: { members: ["сс", "тт"], required: true, together: true },
      },
    },
    три: {
      syntax: "gnu",
      options: { хах: {}, хох: {}, цц: { secret: true } },
      commands: { ч: {} },
    },
    пять: {
      positionals: { шш: { multiple: true } },
      commandRequired: false,
      commands: { ч: {} },
    },
    семь: { positionals: { юю: { required: true } }, commands: { ч: {} } },
    шесть: { stopEarly: true, positionals: { щщ: {} }, commands: { ч: {} } },
  },
};

const RUNS: [Line, ParseOrExitSettings?][] = [
  ...[
    "--яя",
    "--бб -ая -а0 -а1e99 --дд я --вв яя --гг=я --бб=я --ее я --кк я --зз ю --аа я",
    "--гг --гг --вв я",
    "--бб --гг",
    "-а",
    "--аа --бб",
    "--аа --зз",
    "--жж я --бб",
    "--жж=я --бб",
    "--ии",
    "--no-бб=1",
    "--no-вв",
    "—бб",
    "—лл",
    "--зз я --яя",
    "--зз я я",
    "--зз я один я",
    "один я",
    "--мм я",
    "--нн я --нн я один",
    "--сс",
    "один --сс",
    "один --бб",
    "я",
    "-- два",
    "-- --бб",
    "два",
    "два я",
    "два -я",
    "три",
    "три --х",
    "три --цц я --х",
    "шесть я ч",
    "один \ufffd",
    "--ъъ два",
    "семь ч",
    "--ээ я я",
    "--жж я я два",
    "--no-бб два --сс --no-тт",
  ].map((line): [Line] => [line]),
  [Array(2_000_001).fill("")],
  ["", {
    env: { Ю: "я" },
    config: { вв: [], ее: 1, дд: [[]], жж: [1], яяя: 1, два: 1 },
  }],
  ["", {
    config: { ии: 2 ** 60, нн: new Date(0), мм: false, ыы: true, ээ: 1 },
  }],
  ["--гг", { config: { ыы: "я", вв: "я" } }],
  ["", { config: [] }],
  ["", { config: { ыы: 1.5, бб: true, бя: false } }],
  ["два", { env: { О: "" } }],
  ["", { config: { ыы: 1e99, дд: ["1,2"], цц: "", яя: 1, "no-бб": true } }],
  ["", { config: { ее: { я: [] } } }],
  ["шесть --щщ"],
];

function printed(line: Line, spec: Spec, settings: ParseOrExitSettings = {}) {
  let output = "";
  try {
    parseArgsOrExit(spec, {
      args: wordsOf(line),
      env: {},
      color: false,
      print: (_, text) => output += text,
      exit() {},
      ...settings,
    });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return output;
}

it("prints no built-in English once every message is replaced", () => {
  const below: Spec = {
    name: "ф",
    messages,
    defaultCommand: "д",
    commands: { д: { options: { а: flag }, positionals: { б: {} } } },
  };
  const cluster: Spec = { name: "ф", messages, options: { а: flag } };
  const text = [
    ...RUNS.map(([line, settings]) => printed(line, spec, settings)),
    printed("-ая", cluster),
    printed("-а д", below),
    printed("дд я", below),
    printed("--аа --no-аа", {
      ...cluster,
      repeats: "error",
      options: { аа: flag },
    }),
    printed("-а true", {
      ...cluster,
      booleanWords: true,
      positionals: { б: { required: true } },
    }).replace("true", ""),
    printed("--аа", { name: "ф", messages, options: { аа: { cli: false } } }),
    printed("", {
      name: "ф",
      messages,
      configurable: false,
      options: { а: {} },
    }, { configs: [{ name: "я", values: { а: 1 } }] }),
    printed("", spec, { configs: [{ name: "я", values: { аа: 0 } }] }),
    printed("-а true", below).replaceAll("true", ""),
    printed("-ааба", {
      name: "ф",
      messages,
      singleDash: true,
      options: { аааа: { short: "а" } },
    }),
    ...["", "один", "два", "три"].map((command) =>
      formatHelp(spec, { command })
    ),
    ...[{}, { together: true }, { multiple: true }].flatMap((fields) =>
      [true, false].map((required) =>
        formatHelp({
          ...cluster,
          usage: "ф",
          options: { а: flag, б: flag },
          groups: { в: { members: ["а", "б"], required, ...fields } },
        })
      )
    ),
    formatMarkdown(spec).replace(/^```\w*$/gm, ""),
    ...[spec, { ...cluster, description: "я" }, cluster].map((it) =>
      formatMan(it, { date: "1" }).replaceAll("\\[u00A7]", "§")
        .replace(/^\.\\".*|^\.ad l|^\.\w+|\\\[u\w+\]|\\f\w|\\/gm, "")
    ),
  ].join("\n");

  // What a user types stays as it is, and so does a number that was typed.
  const left = text.replace(/--help|--version|\bhelp\b|-[hV]\b|no-|1e99/g, "");
  assertEquals(left.match(/.*[a-z].*/gi), null);
  // These need a process: the process tests cover them.
  assertEquals(KEYS.filter((_, i) => !text.includes(`§${i}§`)), [
    "outputFailed",
    "expectedUtf8",
    "envNotRead",
    "envNotReadWhenCompiled",
  ]);
});

it("keeps the English of what is not replaced, and aligns to the new labels", () => {
  const spec: Spec = {
    name: "pack",
    messages: {
      errorLabel: "错误:",
      usageLabel: "Aufruf:",
      missingValue: "it lacks a value; add one",
      helpTip: ({ command }) => `Siehe „${command}“.`,
    },
    options: { out: {} },
  };
  assertEquals(
    formatError(errorOf("--out --x", spec), { width: 28 }),
    `错误: it lacks a value;
      add one
  tip: to give '--x' as the
       value, write
       '--out=--x'

Aufruf: pack [OPTIONS]
Siehe „pack --help“.`,
  );
  assert(formatError(usageError(spec, "no")).startsWith("错误: no"));
});

it("gives parts that are escaped and cut, with numbers and lists as such", () => {
  const seen: unknown[] = [];
  const record = (parts: object) => `${seen.push(parts)}`;
  problemsOf(["--mode", `\x1b${"x".repeat(99)}`, "--at", "1"], {
    messages: {
      missingValue: record,
      expectedChoice: record,
      invalidValue: record,
    },
    options: { at: { arity: [2, Infinity] }, mode: { choices: ["a", "b"] } },
  });
  assertEquals(seen, [
    { choices: ["a", "b"], more: 0 },
    { argument: "'--mode'", value: `\\u001b${"x".repeat(74)}…`, reason: "1" },
    { argument: "'--at'", min: 2, max: Infinity, count: 1 },
  ]);
});

it("labels a handler's own ParseError in the program's language", async () => {
  let output = "";
  await runProgram({ messages: { errorLabel: "Fehler:" } }, () => {
    throw new ParseError([{ code: "custom", message: "nein" }]);
  }, { args: [], color: false, print: (_, text) => output += text, exit() {} })
    .catch(() => {});
  assertEquals(output, "Fehler: nein\n");
});

it("refuses a message that returns no text", () => {
  const spec: Spec = { messages: { unknownOption: () => undefined as never } };
  assertThrows(() => printed("-x", spec), SpecError, "'unknownOption'");
});
