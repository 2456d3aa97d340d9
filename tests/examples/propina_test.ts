import { it } from "node:test";
import { assert, assertEquals } from "@std/assert";
import { spanish } from "../../examples/propina/messages.ts";
import { tryParseArgs } from "../../mod.ts";
import { english } from "../../internal/text/english.ts";
import { example } from "../support/examples.ts";
import { itSpawns } from "../support/process.ts";

const propina = (line: string) =>
  example("propina/main", line, { permissions: [] });

itSpawns("propina splits a bill, and rounds each share up", [], () => {
  const shares = {
    "--personas 3 --porcentaje 15 48,50": "18,60",
    "--porcentaje 0 -p3 10": "3,34",
    "20.5": "22,55",
  };
  for (const [line, share] of Object.entries(shares)) {
    assertEquals(propina(line), [0, `${share} € por persona\n`]);
  }
});

itSpawns("propina's help is in Spanish", [], () => {
  assertEquals(propina("--ayuda"), [
    0,
    `Añade la propina a una cuenta y la reparte.

Uso: propina [OPCIONES] <CUENTA>

Argumentos:
  <CUENTA>  El importe

Opciones:
  -p, --personas <PERSONAS>      Cuántas personas pagan [como mínimo 1]
                                 [por defecto: 1]
      --porcentaje <PORCENTAJE>  Cuánta propina se deja [de 0 a 100]
                                 [por defecto: 10]
  -h, --ayuda                    Muestra esta ayuda
`,
  ]);
});

itSpawns("propina's errors are in Spanish", [], () => {
  const errors = {
    "": "falta «<CUENTA>»",
    "5 -p": "«-p» (--personas) necesita un valor",
    "5 --personas 0":
      "valor «0» no válido para «--personas»: debe ser como mínimo 1",
    "1.234":
      "valor «1.234» no válido para «<CUENTA>»:\n       se esperaba un importe como 1234,50",
    "5 --persnas 2":
      "opción desconocida «--persnas»\n  consejo: ¿quiso decir «--personas»?",
  };
  for (const [line, error] of Object.entries(errors)) {
    assertEquals(propina(line), [
      2,
      `fallo: ${error}

Uso: propina [OPCIONES] <CUENTA>
Ejecute «propina --ayuda» para más información.
`,
    ]);
  }
});

it("the Spanish messages join a list by the rules of Spanish", () => {
  const result = tryParseArgs(["--mes=x"], {
    messages: spanish,
    options: { mes: { choices: ["enero", "mayo", "octubre"] } },
  });
  assert(result.kind === "error");
  assertEquals(
    result.error.message,
    "valor «x» no válido para «--mes»: se esperaba enero, mayo u octubre",
  );
});

it("the Spanish translation has every message", () => {
  assertEquals(Object.keys(spanish).sort(), Object.keys(english()).sort());
});
