// A program that is wholly in Spanish: it adds a tip to a bill and splits it.
// The Spanish, here and in messages.ts, is model-written. No native speaker has
// checked it.
//
//   propina --personas 3 --porcentaje 15 48,50
//   propina --ayuda

import { parseArgsOrExit } from "../../mod.ts";
import { spanish } from "./messages.ts";

/** Reads an amount such as `48,50`. `1.234` is ambiguous, so it is refused. */
function parseCents(text: string): number {
  const [, euros, cents = ""] = /^(\d{1,9})(?:[,.](\d\d?))?$/.exec(text) ?? [];
  if (euros) return Number(euros + cents.padEnd(2, "0"));
  throw new Error("se esperaba un importe como 1234,50");
}

const { cuenta, personas, porcentaje } = parseArgsOrExit({
  name: "propina",
  description: "Añade la propina a una cuenta y la reparte.",
  messages: spanish,
  options: {
    personas: {
      type: "integer",
      short: "p",
      min: 1,
      default: 1,
      description: "Cuántas personas pagan",
    },
    porcentaje: {
      type: "integer",
      min: 0,
      max: 100,
      default: 10,
      description: "Cuánta propina se deja",
    },
    // `messages` changes no names. This option replaces the built-in `--help`.
    ayuda: { type: "help", short: "h", description: spanish.helpDescription },
  },
  positionals: {
    cuenta: { type: parseCents, required: true, description: "El importe" },
  },
});

// Rounding up makes sure that the shares cover the bill.
const share = Math.ceil(cuenta * (100 + porcentaje) / (100 * personas));
console.log(`${(share / 100).toFixed(2).replace(".", ",")} € por persona`);
