import { readFileSync } from "node:fs";
import { assertEquals } from "@std/assert";
import { completionScript } from "../../mod.ts";
import {
  checkTabs,
  itInPowerShell,
  quoteForPowerShell,
} from "../support/powershell.ts";
import { pathOf } from "../support/process.ts";
import {
  itInShell,
  launcher,
  loadLine,
  stubProgram,
  type TabCase,
} from "../support/shell.ts";
import {
  brokenPrograms,
  localProgram,
  ODD_NAME,
  PATHS,
  WORDS,
} from "../support/shell_cases.ts";

const AWKWARD = "tests/support/fixtures/awkward.ts";
const QUOTED_NAME = "it's $(touch ran)";

/** The cases that show whether a request and its answer arrive whole. */
const IN_TRANSIT: TabCase[] = [
  ["--color \t", "--color", "always"],
  ["--host '' --pick 日\t", "--host", "", "--pick", "日本 語"],
  [
    `--host '"a b" & %PATH% é\\' --echo \t`,
    ...["--host", '"a b" & %PATH% é\\', "--echo", 'is /"a b" & %PATH% é\\'],
  ],
  ["--data=sub\tin\t", "--data=subdir/inner.json"],
  ["--never bet\t", "--never", "bet"],
];

itInPowerShell(
  "passes awkward candidates on as text",
  {},
  (run) => checkTabs(run, WORDS),
);

itInPowerShell(
  "completes a path wherever it starts in its word",
  {},
  (run) => checkTabs(run, PATHS),
);

const SETTINGS = {
  "the old way to pass arguments": "$PSNativeCommandArgumentPassing = 'Legacy'",
  "another code page":
    "[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)",
  "the strictest settings": "Set-StrictMode -Version Latest; " +
    "$ErrorActionPreference = 'Stop'; " +
    "$PSNativeCommandUseErrorActionPreference = $true",
};

for (const [name, setting] of Object.entries(SETTINGS)) {
  // It also writes an error, and fails.
  const files = () => ({
    ".bin/awkward": stubProgram(
      `(${launcher(AWKWARD)}); echo oops >&2; false`,
    ),
  });
  itInPowerShell(
    `works with ${name}`,
    { before: setting, files },
    (run) => checkTabs(run, IN_TRANSIT),
  );
}

itInPowerShell(
  "works in constrained language mode",
  {
    load: "$ExecutionContext.SessionState.LanguageMode = " +
      `'ConstrainedLanguage'; ${loadLine("powershell", ".script")}`,
  },
  (run) => {
    assertEquals(run("$ExecutionContext.SessionState.LanguageMode"), [
      "ConstrainedLanguage",
    ]);
    checkTabs(run, IN_TRANSIT);
  },
);

itInPowerShell(
  "leaves the last status and the errors alone",
  {},
  (run) =>
    assertEquals(
      run(
        "sh -c 'exit 7'",
        "Show-Candidates 'awkward rem|'",
        "Show-Candidates 'awkward --input=none/a| '  | Out-Null",
        "$LASTEXITCODE",
        "$Error.Count",
      ).slice(1),
      ["7", "0"],
    ),
);

itInPowerShell(
  "reads its own quotes, variables, lists and redirections",
  { files: () => ({ "it’s.txt": "", "a,b.txt": "", "@home.txt": "" }) },
  (run, folder) =>
    checkTabs(run, [
      ["--pick alpha` \t", "--pick", "alpha beta"],
      ["--pick 'bit''\t", "--pick", "bit's"],
      ['--pick "cite ""\t', "--pick", 'cite "me"'],
      ['--pick "do`$\t', "--pick", "do$(touch ran)"],
      ["--pick=‘alpha \t", "--pick=alpha beta"],
      ["--pick 'alpha'\t", "--pick", "alpha beta"],
      ["--tone lo\t", "--tone", "Loud"],
      ["--input it\t", "--input", "it’s.txt"],
      ["--input '@h\t", "--input", "@home.txt"],
      ["--input BET\t", "--input", "beta.txt"],
      ["--input .scr\t", "--input", ".script"],
      ["--input a,\t", "--input", "a,b.txt"],
      ["-ilog:\t", "-ilog:12.txt"],
      ["--files=a.txt,be\t", "--files=a.txt,beta.txt"],
      ["--files 'a.txt,my n\t", "--files", "a.txt,my notes.txt"],
      // No quoting would give this name after a bare comma.
      ["--files a.txt,my\t", "--files", "a.txt,my"],
      ["--data my\t\t", "--data", "my tools/tool.json"],
      ["--data subdir\\in\t", "--data", "subdir/inner.json"],
      ["--data ~/cf\t", "--data", `${folder}/cfg.json`],
      ["--input=~/my` n\t", `--input=${folder}/my notes.txt`],
      ["--data $HOME/cf\t", "--data", `${folder}/cfg.json`],
      ['--data "$env:HOME/cf\t', "--data", `${folder}/cfg.json`],
      ["--host (1 + 2) rem\t", "--host", "3", "remote"],
      ["2>$null --pick al\t", "--pick", "alpha beta"],
    ]),
);

itInPowerShell(
  "lists choices in their order, with descriptions as text",
  {},
  (run) =>
    assertEquals(
      run(
        "Show-Candidates 'awkward --level=|'",
        "Show-Candidates 'awkward --pick b|'",
        // The cursor counts from the start of the input, and may be in a word.
        "Show-Candidates '1; 2; awkward remote p|xx --help'",
        "Show-Candidates 'awkward --files al|,beta.txt'",
      ),
      [
        "--level=zulu|zulu|zulu",
        "--level=mike|mike|Middle",
        "--level=k/|k/|k/",
        "--level=alfa|alfa|Middle",
        "'bit''s' |bit's|Says $(touch ran): a colon",
        "prune|prune|prune",
        "alpha.txt|alpha.txt|alpha.txt",
      ],
    ),
);

itInPowerShell(
  "uses its own completion if no whole answer comes",
  brokenPrograms("powershell"),
  (run) =>
    checkTabs(run, [
      ["failing bet\t", "./beta.txt"],
      ["cut-off bet\t", "./beta.txt"],
      ["other bet\t", "./beta.txt"],
      // Two more scripts were loaded after this one.
      ["awkward rem\t", "remote"],
    ], ""),
);

itInPowerShell(
  "finds the program by its path, and by an alias that is registered",
  {
    files: () => localProgram("powershell"),
    after: "Set-Alias aw awkward; Set-Alias unknown awkward\n" +
      "Register-ArgumentCompleter -Native -CommandName aw " +
      "-ScriptBlock $_complete_awkward",
  },
  (run) =>
    checkTabs(run, [
      ["& './my tools/awkward' l\t", "local"],
      ["./my` tools/awkward l\t", "local"],
      ["~/.bin/awkward rem\t", "remote"],
      ["'a' | awkward rem\t", "remote"],
      ["aw rem\t", "remote"],
      ["unknown rem\t", "rem"],
    ], ""),
);

itInPowerShell(
  "completes all but a word with one dash for a .ps1 file, as npm installs",
  {
    files: () => ({ ".bin/shim.ps1": "& awkward $args" }),
    after: completionScript("powershell", "shim"),
  },
  (run) =>
    checkTabs(run, [
      ["rem\t", "remote"],
      ["--pi\tal\t", "--pick", "alpha beta"],
      ["-pal\t", "-pal"],
    ], "shim "),
);

itInPowerShell("runs no word of the line", {}, (run) =>
  assertEquals(
    run(
      ...[
        "awkward --host $(touch ran) --input $(touch ran)/a|",
        'awkward --data "$(touch ran)/a|',
        "awkward (touch ran) { touch ran } --data a$(touch ran)|",
        "awkward --files '$(touch ran),;touch ran;|",
        "& '$(touch ran)/awkward' zz|",
        "awkward rem|",
      ].map((line) => `Show-Candidates ${quoteForPowerShell(line)}`),
    ).at(-1),
    "remote |remote|Says $(touch ran) `touch ran` (touch ran)",
  ));

itInPowerShell(
  "completes a program whose name is not ASCII",
  {
    files: () => ({ ".bin/l’été": stubProgram(launcher(AWKWARD)) }),
    after: completionScript("powershell", "l’été"),
  },
  (run) => checkTabs(run, [["rem\t", "remote"]], "& 'l’’été' "),
);

itInPowerShell(
  "keeps an awkward program name as text",
  {
    files: () => ({
      [`.bin/${QUOTED_NAME}`]: stubProgram(launcher(AWKWARD)),
      ".quoted": completionScript("powershell", QUOTED_NAME),
      ".odd": completionScript("powershell", ODD_NAME),
    }),
    after: [".quoted", ".odd"].map((it) => loadLine("powershell", it)).join(
      "\n",
    ),
  },
  (run) =>
    checkTabs(
      run,
      [["rem\t", "remote"]],
      `& ${quoteForPowerShell(QUOTED_NAME)} `,
    ),
);

itInPowerShell(
  "offers no file whose name has a control character",
  { files: () => ({ "bell\x07.txt": "" }) },
  (run) =>
    assertEquals(run("Show-Candidates 'awkward --input be|'"), [
      "beta.txt |beta.txt|beta.txt",
    ]),
);

itInPowerShell(
  "labels a candidate that adds nothing to its option with the whole word",
  {},
  (run) =>
    assertEquals(run("Show-Candidates 'awkward --blank=|'"), [
      "--blank=|--blank=|--blank=",
    ]),
);

itInShell("powershell", "completes in a terminal", {
  files: () => ({
    "docs/list.json": "",
    "docs/list (1).json": "",
    "docs/list 2/a": "",
  }),
}, async (session) => {
  await session.check([
    ["rem\tpr\tnext", "remote", "prune", "next"],
    ["--pick=al\tnext", "--pick=alpha beta", "next"],
    ["--ta\t\t", "--tag=v1"],
    // Only some of the candidates need quotes.
    ["--data=docs/l\t.\t", "--data=docs/list.json"],
    ["--data my\tt\t", "--data", "my tools/tool.json"],
    ["--never bet\t", "--never", "bet"],
  ]);
  await session.run("Set-PSReadLineKeyHandler Tab MenuComplete");
  await session.expectMenu("awkward --pick \t", /It's `touch ran` in a desc/);
});

itInPowerShell(
  "leaves the word as it was typed where nothing fits",
  {},
  (run) => {
    const lines = [
      ...[
        "--never |",
        "--never zz|",
        "--never z|z y",
        "--never 'it''s'|",
        "--never $HOME/zz|",
      ],
      ...[
        "--never 'a,z|z,b'",
        "--files a,zz|",
        "--files zz|,b",
        "--files=a,zz|",
        "-izz:y|",
      ],
    ].map((it) => `awkward ${it}`);
    assertEquals(
      run(...lines.map((it) => `Show-CompletedLine ${quoteForPowerShell(it)}`))
        .map((it) => it.trimEnd()),
      lines.map((it) => it.replace("|", "").trimEnd()),
    );
  },
);

itInPowerShell(
  "quotes the candidate --%",
  {},
  (run) =>
    assertEquals(run("Show-CompletedLine 'awkward --stop |'"), [
      "awkward --stop '--%' ",
    ]),
);

itInPowerShell("keeps a profile that exists, with the manual's step", {
  files: () => ({ "old.ps1": "mine" }),
}, (run) => {
  const manual = readFileSync(pathOf("docs/completions.md"), "utf8");
  const [step] = /if \(.*New-Item.*}/.exec(manual)!;
  assertEquals(
    run(
      ...["old.ps1", "new/profile.ps1"].map((path) =>
        `$PROFILE = '${path}'; $null = & { ${step} }; "[$(Get-Content $PROFILE)]"`
      ),
    ),
    ["[mine]", "[]"],
  );
});
