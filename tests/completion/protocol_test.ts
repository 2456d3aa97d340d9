// Users save the scripts, so these requests must keep getting these answers.

import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { EarlyExit, runProgram } from "../../mod.ts";
import { itSpawns, run } from "../support/process.ts";

const ask = (...args: string[]) =>
  run("tests/support/fixtures/awkward.ts", args);

const PROTOCOL_1: [string[], string][] = [
  [["bash", "awkward --pick=file:", ""], "none\n\none\n"],
  [["bash", 'awkward 2>log --pick "al', "al"], "none\n\nalpha beta\n"],
  [["bash", "awkward --pick $'bit\\'", "bit\\'"], "none\n\nbit\\'s\n"],
  [["bash", "awkward --into=a", "a"], "directory\n--into=\n"],
  [["bash", "awkward --data=a", "a"], "file\n--data=\n"],
  [["bash", "awkward --plain a", "a"], "file\n\n"],
  [["bash", "awkward > a", "a"], "file\n\n"],
  [["zsh", "awkward --pick b"], "none\n\n+bit's:Says $(touch ran): a colon\n"],
  [["zsh", "awkward --pick=file"], "none\n\n+--pick=file\\:one\n"],
  [["zsh", "awkward --ta"], "none\n\n---tag=\n"],
  [["fish", "--pick", "b"], "none\n\nbit's\tSays $(touch ran): a colon\n"],
  [["fish", "--host", "\n"], "none\n\n"],
];

itSpawns("answers protocol 1, with no permission", [], () => {
  for (const [request, stdout] of PROTOCOL_1) {
    assertEquals(ask("--__complete=1", ...request), {
      status: 0,
      stdout,
      stderr: "",
    });
  }
});

/** A request, and the lines of its answer, with `|` for a tab. */
const PROTOCOL_2: [string[], string[]][] = [
  [["bash", "awkward --pick=al", "=:"], ["replaced|al|", "word|alpha\\ beta"]],
  [["bash", 'awkward --level "k', ""], ['replaced|k|"', "part|k/"]],
  [["bash", "awkward --input $MY", ""], ["default"]],
  [["bash", "awkward --pick $(ec", ""], ["default"]],
  [
    ["bash", "awkward --into=a", "="],
    ["replaced|a|", "dirnames", "stem||1", "paths|directory|--into=|a"],
  ],
  [
    ["bash", "awkward -i$A/'$b'c", "="],
    ["replaced|-i$A/'$b'c|", "stem|-i$A/'$b'|1", "paths|file|-i|$A/\\$bc"],
  ],
  [
    ["zsh", "awkward ", "--tone=x"],
    ["skip|7", "ignore-case", "word|Loud", "word|quiet", "word|Été"],
  ],
  [
    ["zsh", "awkward --level ", ""],
    [
      ...["skip|0", "word|zulu|zulu", "word|mike|mike  -- Middle"],
      ...["part|k/|k/", "word|alfa|alfa  -- Middle"],
    ],
  ],
  [
    ["zsh", "awkward open ", ""],
    ["skip|0", "name-word|mine", "name-word|help:Show the help of a command"]
      .concat("files|"),
  ],
  [["zsh", "awkward --data ", ""], ["skip|0", "files|*(.json|.???ran?)(-.)"]],
  [["zsh", "awkward --into ", ""], ["skip|0", "directories"]],
  [["fish", "awkward --color x"], ["word|always|"]],
  [["fish", "awkward --input=a"], ["default"]],
  [["fish", "awkward --input='a"], ["paths|file|--input=|a"]],
  [
    ["fish", "awkward --host 'a\\'b' --host (x 'y)') --echo "],
    ["word|is /a'b+(x 'y)')|Seen"],
  ],
  [
    ["fish", "awkward --data a"],
    ["extension|.json", "extension|.$(>ran)", "paths|file||a"],
  ],
  [["nushell", "--pick", "`ci"], ['word|"cite \\"me\\""|']],
  [["nushell", "--plain", "a"], ["default"]],
  [["nushell", '-i"a\\"b'], ['paths|file|-i|a"b']],
  [["elvish", "--color=x"], ["word|--color=always|always"]],
  [["elvish", "--echo", ""], ["word|is /undefined|is /undefined (Seen)"]],
  [["elvish", "--files=a\n,b"], []],
  // The words are `-p` and `日`, and then `--files=a,b`.
  [
    ["powershell", "w45.112w26085"],
    ["skip|0", "word|\\u65e5\\u672c \\u8a9e|\\u65e5\\u672c \\u8a9e|"],
  ],
  [
    ["powershell", "w45.45.102.105.108.101.115.61.97.44.98"],
    ["skip|10", "paths|file|--files=a,|b"],
  ],
];

itSpawns("answers protocol 2 between its marks, with no permission", [], () => {
  for (const [request, lines] of PROTOCOL_2) {
    const { status, stdout, stderr } = ask("--__complete=2", ...request);
    assertEquals([status, stderr], [0, ""]);
    assertEquals(stdout.replaceAll("\t", "|").split("\n").slice(0, 2), [
      "word|noise",
      "no newline",
    ]);
    assertEquals(
      stdout.replaceAll("\t", "|").match(/^__complete=2:start$[^]*:end$/m)?.[0],
      ["__complete=2:start", ...lines, "__complete=2:end"].join("\n"),
    );
  }
});

itSpawns("exits with no answer for an unknown protocol or shell", [], () => {
  for (const protocol of ["--__complete=3", "--__complete=20"]) {
    assertEquals(ask(protocol, "bash", "awkward rem"), {
      status: 0,
      stdout: "",
      stderr: "",
    });
  }
  const { status, stdout } = ask("--__complete=2", "csh", "awkward rem");
  assertEquals([status, stdout.includes("__complete")], [0, false]);
});

it("answers through the print and exit settings, and runs no handler", async () => {
  const events: unknown[] = [];
  const thrown = await runProgram(
    { options: { color: { choices: ["always"] } } },
    () => void events.push("the handler ran"),
    {
      args: ["--__complete=2", "fish", "app --color "],
      print: (stream, text) => void events.push([stream, text]),
      exit: (code) => void events.push(code),
    },
  ).catch((error) => error);
  assert(thrown instanceof EarlyExit);
  assertEquals(events, [
    ["stdout", "\n__complete=2:start\nword\talways\t\n__complete=2:end\n"],
    0,
  ]);
});
