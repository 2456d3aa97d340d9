// What TAB must do in every shell.

import { completionScript } from "../../mod.ts";
import {
  type AnyShell,
  itInShell,
  loadLine,
  type SessionOptions,
  stubProgram,
  type TabCase,
} from "./shell.ts";

/** A word after a TAB shows whether a space was added. */
export const WORDS: TabCase[] = [
  ["rem\tpr\tnext", "remote", "prune", "next"],
  ["--pi\tal\tnext", "--pick", "alpha beta", "next"],
  ["--pick=al\t", "--pick=alpha beta"],
  ["-pal\t", "-palpha beta"],
  ["--pick 'alpha \t", "--pick", "alpha beta"],
  ['--pick "alpha \t', "--pick", "alpha beta"],
  ["--pick bi\t", "--pick", "bit's"],
  ['--pick "ci\t', "--pick", 'cite "me"'],
  ["--pick do\t", "--pick", "do$(touch ran)"],
  ["--pick ea\t", "--pick", "each`touch ran`"],
  ["--pick=file:o\t", "--pick=file:one"],
  ["--pick get=\t", "--pick", "get=two"],
  ["--pick h\t", "--pick", "h*!;&|<>#~{a,b}\\x"],
  ["--pick 'it\t", "--pick", "it ends'"],
  ["--pick me@h\t", "--pick", "me@host"],
  ["--pick 日\t", "--pick", "日本 語"],
  ["--ta\t\t", "--tag=v1"],
  ["--level k\tx", "--level", "k/x"],
  [
    "--host '$(touch ran)' --host \"a b\" --echo i\t",
    ...["--host", "$(touch ran)", "--host", "a b"],
    ...["--echo", "is /$(touch ran)+a b"],
  ],
];

export const PATHS: TabCase[] = [
  ["--plain bet\t", "--plain", "beta.txt"],
  ["--input=bet\t", "--input=beta.txt"],
  ["-ial\t", "-ialpha.txt"],
  ["-iqu\t", "-iquo'te\"d!.txt"],
  ["-ix\t", "-ix$(touch ran).txt"],
  ["--files a.txt,be\t", "--files", "a.txt,beta.txt"],
  ['"--input=my n\t', "--input=my notes.txt"],
  ["--input log:\t", "--input", "log:12.txt"],
  ["--input=log:\t", "--input=log:12.txt"],
  ["--input k=\t", "--input", "k=v.txt"],
  ["--data cf\t", "--data", "cfg.json"],
  ["--data=sub\tin\t", "--data=subdir/inner.json"],
  ["--into sub\tx", "--into", "subdir/x"],
  ["open bet\t", "open", "beta.txt"],
  ["open -- bet\t", "open", "--", "beta.txt"],
  ["open mi\t", "open", "mine"],
  ["--never bet\t", "--never", "bet"],
  ["--token bet\t", "--token", "bet"],
];

/** For the shells that escape with a backslash and have `$NAME`. */
export const POSIX_QUOTING: TabCase[] = [
  ["--pick alpha\\ \t", "--pick", "alpha beta"],
  ["--pick 'bi\t", "--pick", "bit's"],
  ['--pick "do\t', "--pick", "do$(touch ran)"],
  ["--pick 'alp'h\t", "--pick", "alpha beta"],
  ['--pick="alpha \t', "--pick=alpha beta"],
  ["--files my\\ notes.txt,be\t", "--files", "my notes.txt,beta.txt"],
  ["--data my\\ t\t\t", "--data", "my tools/tool.json"],
  ['"-ix\t', "-ix$(touch ran).txt"],
  ["--input $MYVA\t", "--input", "mine"],
  ["< bet\t --pick al\t", "--pick", "alpha beta"],
  ["--host $(echo a) --pick al\t", "--host", "a", "--pick", "alpha beta"],
];

const POSIX_PROGRAMS: TabCase[] = [
  ["./my\\ tools/awkward l\t", "local"],
  ["$HOME/my\\ tools/awkward l\t", "local"],
  ["~/my\\ tools/awkward l\t", "local"],
  ['"$HOME/my tools/awkward" l\t', "local"],
  ["'./my tools/awkward' l\t", "local"],
  ['"awkward" rem\t', "remote"],
  ["DEBUG=1 awkward rem\t", "remote"],
  ["true && awkward rem\t", "remote"],
];

/** Declares the tests of candidates and paths, for one set-up of a shell. */
export function itCompletesWordsAndPaths(
  shell: AnyShell,
  variant = "",
  options: SessionOptions = {},
): void {
  itInShell(
    shell,
    `${variant}passes awkward candidates on as text`,
    options,
    (session) => session.check(WORDS),
  );
  itInShell(
    shell,
    `${variant}completes a path wherever it starts in its word`,
    options,
    (session) => session.check(PATHS),
  );
  itInShell(
    shell,
    `${variant}uses its own completion if no whole answer comes`,
    { ...options, ...brokenPrograms(shell) },
    async (session) => {
      await session.check([
        ["failing bet\t", "beta.txt"],
        ["cut-off bet\t", "beta.txt"],
        ["other bet\t", "beta.txt"],
        // Two more scripts were loaded after this one.
        ["awkward rem\t", "remote"],
        ["./.bin/awkward rem\t", "remote"],
      ], "");
    },
  );
}

/** Returns the file of a program `other`, which has no completion script. */
export function otherProgram(): Record<string, string> {
  return { ".bin/other": stubProgram("touch ran") };
}

/** Returns the set-up of three programs that give no whole answer. */
export function brokenPrograms(shell: AnyShell): SessionOptions {
  return {
    after: [".failing", ".cut-off"].map((it) => loadLine(shell, it)).join("\n"),
    files: () => ({
      ...otherProgram(),
      ".bin/failing": stubProgram("echo better; echo oops >&2; false"),
      ".bin/cut-off": stubProgram(
        String.raw`printf '__complete=2:start\nword\tbetter\t\n'`,
      ),
      ".failing": completionScript(shell, "failing"),
      ".cut-off": completionScript(shell, "cut-off"),
    }),
  };
}

/** Declares the tests for bash, zsh and fish, whose syntax is much alike. */
export function itReadsPosixWords(
  shell: AnyShell,
  variant = "",
  options: SessionOptions = {},
): void {
  itInShell(
    shell,
    `${variant}reads quotes, variables and redirections`,
    options,
    async (session) => {
      const home = (path: string) => `${session.folder}/${path}`;
      await session.check([
        ...POSIX_QUOTING,
        ["--data ~/cf\t", "--data", home("cfg.json")],
        ["--data $HOME/cf\t", "--data", home("cfg.json")],
        ["--input ~/bet\t", "--input", home("beta.txt")],
      ]);
    },
  );
}

/** Returns a program that answers differently from the `awkward` on the `PATH`. */
export function localProgram(shell: AnyShell): Record<string, string> {
  const more = shell === "bash" ? "" : String.raw`\tlocal`;
  return {
    "my tools/awkward": stubProgram(
      String
        .raw`printf '__complete=2:start\nword\tlocal${more}\n__complete=2:end\n'`,
    ),
  };
}

/** Declares the test that the program is run by the path that was typed. */
export function itFindsTheProgram(
  shell: AnyShell,
  cases: TabCase[] = POSIX_PROGRAMS,
): void {
  itInShell(
    shell,
    "finds the program by its path",
    { files: () => localProgram(shell) },
    (session) => session.check(cases, ""),
  );
}

/** Declares the test that TAB runs nothing that is typed on the line. */
export function itRunsNoWord(
  shell: AnyShell,
  options: SessionOptions = {},
): void {
  const code = /nushell|elvish/.test(shell) ? "(touch ran)" : "$(touch ran)";
  const lines = [
    `awkward --host ${code} --input ${code}/a`,
    `awkward --data ${code}/a`,
    `awkward "-ia[${code}]/`,
    `awkward --files '${code},;touch ran;`,
    "awkward --data '`touch ran`/*(e:touch ran:)",
    `'${code}'/awkward r`,
  ];
  itInShell(shell, "runs no word of the line", options, async (session) => {
    for (const line of lines) {
      await session.press(`${line}\t\x15`, { mayFindNothing: true });
    }
    await session.check([["rem\t", "remote"]]);
  });
}

/** A program's name that runs a command unless it is quoted. */
export const ODD_NAME = "a b'$(touch ran)`touch ran`;(touch ran)\"\\";

/** Declares the test that a program's name is never run as code. */
export function itQuotesTheName(shell: AnyShell): void {
  const options = {
    after: loadLine(shell, ".odd"),
    files: () => ({ ".odd": completionScript(shell, ODD_NAME) }),
  };
  itInShell(
    shell,
    "keeps an awkward program name as text",
    options,
    (session) => session.check([["rem\t", "remote"]]),
  );
}
