// Edits a program in TypeScript's language service, as an editor does. It uses
// TypeScript 5.4, whose service runs in this process and tells how much work it did.

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type TypeScript from "../../tools/node_modules/typescript-5.4/lib/typescript.d.ts";
import { OFFERED, type Program } from "./editor_programs.ts";
import { median } from "./report.ts";

const TOOLS = new URL("../../tools/", import.meta.url);
const ts: typeof TypeScript = createRequire(TOOLS)("typescript-5.4");

const EDITS = 7;

/** The work after one edit. The count of type instantiations is the same in every run. */
export interface Cost {
  milliseconds: number;
  instantiations: number;
}

/** The files are only in memory. In tools/, their imports find the pinned packages. */
function pathOf(name: string): string {
  return fileURLToPath(new URL(name, TOOLS)).replaceAll("\\", "/");
}

function createService(texts: Map<string, string>): TypeScript.LanguageService {
  const readFile = (file: string) => texts.get(file) ?? ts.sys.readFile(file);
  const { options } = ts.convertCompilerOptionsFromJson({
    allowImportingTsExtensions: true,
    module: "nodenext",
    noEmit: true,
    paths: { "@x/argparse": [pathOf("../mod.ts")] },
    strict: true,
    target: "es2022",
    types: [],
  }, pathOf("."));
  return ts.createLanguageService({
    fileExists: (file) => texts.has(file) || ts.sys.fileExists(file),
    getCompilationSettings: () => options,
    getCurrentDirectory: () => pathOf("."),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...texts.keys()],
    getScriptSnapshot: (file) =>
      ts.ScriptSnapshot.fromString(readFile(file) ?? ""),
    getScriptVersion: (file) => texts.get(file) ?? "",
    readFile,
  });
}

/** Measures a completion in the handler's file, one in the main file, and a check of all files. */
export function measureEditing(program: Program): Cost[] {
  const texts = new Map(
    Object.entries(program).map((
      [name, text],
    ) => [pathOf(name), text.replace("^", "")]),
  );
  const service = createService(texts);

  function afterEditsOf(
    name: keyof Program,
    request: (name: keyof Program) => void,
  ): Cost {
    const times = Array.from({ length: EDITS }, () => {
      texts.set(pathOf(name), `${texts.get(pathOf(name))}\n`);
      const start = performance.now();
      request(name);
      return performance.now() - start;
    });
    return {
      milliseconds: median(times),
      instantiations: service.getProgram()!.getInstantiationCount(),
    };
  }

  function complete(name: keyof Program): void {
    const answer = service.getCompletionsAtPosition(
      pathOf(name),
      program[name].indexOf("^"),
      {},
    );
    if (!answer?.entries.some((it) => it.name === OFFERED)) {
      throw new Error(`${name} does not offer '${OFFERED}'`);
    }
  }

  function check(): void {
    const errors = [...texts.keys()].flatMap((it) =>
      service.getSemanticDiagnostics(it)
    );
    if (errors[0]) {
      throw new Error(
        ts.flattenDiagnosticMessageText(errors[0].messageText, "\n"),
      );
    }
  }

  const costs = [
    afterEditsOf("handler.ts", complete),
    afterEditsOf("main.ts", complete),
    afterEditsOf("handler.ts", check),
  ];
  service.dispose();
  return costs;
}
