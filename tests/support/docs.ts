// Finds the code blocks and the shell sessions of the README, of docs/ and of the doc
// comments.
//
// A block is a script of its own. A block whose first line is a path, such as
// `// remote/add.ts`, is instead one file of its page's program. A `console` block is a
// shell session with the last script or `main.ts` before it.

import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { pathOf } from "./process.ts";

/** What holds neither the module's source nor its docs. */
const NOT_SEARCHED =
  /^(\.|(bench|coverage|dist|examples|node_modules|tests|tools)$)/;

const BLOCK = /^( *)```(ts|typescript|jsonc|console)(?: .*)?\n([^]*?)^\1```$/gm;
const ENTRY_IMPORT = new RegExp('"(jsr:)?@x/argparse"', "g");
const FILE_COMMENT = /^\/\/ ((?:[\w-]+\/)*[\w.-]+\.(?:ts|json))\n/;

export interface Blocks {
  /** The code of each block, by the path to write it to. */
  files: Record<string, string>;
  /** The text of each session, with the path of its program. */
  sessions: { program: string; text: string }[];
}

export function isProgram(path: string): boolean {
  return /^(main|block_\d+)\.ts$/.test(basename(path));
}

/** Returns the path of each source file and page in a folder and below it. */
export function pagesIn(folder: string): string[] {
  return readdirSync(pathOf(folder), { withFileTypes: true }).flatMap(
    (entry) => {
      const path = folder + entry.name;
      if (folder === "" && NOT_SEARCHED.test(entry.name)) return [];
      if (entry.isDirectory()) return pagesIn(`${path}/`);
      return /\.(md|ts)$/.test(path) ? [path] : [];
    },
  );
}

export function blocksOf(page: string, content: string): Blocks {
  const text = page.endsWith(".ts")
    ? content.replace(/^ *\*(?: |$)/gm, "")
    : content;
  const { files, sessions }: Blocks = { files: {}, sessions: [] };
  for (const [, indent, language, block] of text.matchAll(BLOCK)) {
    const code = block!.replace(new RegExp(`^${indent}`, "gm"), "");
    const [comment = "", name] = FILE_COMMENT.exec(code) ?? [];
    const paths = Object.keys(files);
    if (language === "console") {
      const program = paths.findLast(isProgram);
      if (!program) throw new Error(`a session of ${page} has no program`);
      sessions.push({ program, text: code });
    } else if (name || language !== "jsonc") {
      const path = `${page}/${name ?? `block_${paths.length + 1}.ts`}`;
      if (path in files) throw new Error(`two blocks are both ${path}`);
      files[path] = code.slice(comment.length);
    }
  }
  return { files, sessions };
}

/** Returns the blocks of some pages, or of all, changed to import this checkout. */
export function readBlocks(pages = pagesIn("")): Blocks {
  const entry = JSON.stringify(pathToFileURL(pathOf("mod.ts")));
  const all = pages.map((page) =>
    blocksOf(
      page,
      readFileSync(pathOf(page), "utf8").replace(ENTRY_IMPORT, entry),
    )
  );
  return {
    files: Object.assign({}, ...all.map((it) => it.files)),
    sessions: all.flatMap((it) => it.sessions),
  };
}
