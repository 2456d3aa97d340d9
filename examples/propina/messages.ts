// Every message of the module, in Spanish. The translation is model-written.

import type { Translation } from "../../mod.ts";

const quote = (text: string) => `«${text}»`;

/** Joins items as a sentence does. `Intl` knows when "y" becomes "e". */
function join(type: Intl.ListFormatType, items: string[], more: number) {
  const all = more > 0 ? [...items, `${more} más`] : items;
  return new Intl.ListFormat("es", { type }).format(all);
}

const or = (items: string[], more = 0) => join("disjunction", items, more);
const and = (items: string[], more = 0) => join("conjunction", items, more);

/** Returns `text` after `lead`, or nothing if there is no text. */
const optional = (lead: string, text: string) => text && lead + text;

function range({ min, max }: { min: unknown; max: unknown }): string {
  if (min === undefined) return `como máximo ${max}`;
  return max === undefined ? `como mínimo ${min}` : `de ${min} a ${max}`;
}

function values({ min, max }: { min: number; max: number }): string {
  if (min === max) return max === 1 ? "un valor" : `${max} valores`;
  return max === Infinity
    ? `${min} o más valores`
    : `entre ${min} y ${max} valores`;
}

function at({ position }: { position: number }): string {
  return `en la posición ${position} (se oculta porque podría ser un secreto)`;
}

export const spanish: Translation = {
  usageLabel: "Uso:",
  errorLabel: "fallo:",
  tipLabel: "consejo:",
  warningLabel: "aviso:",
  optionsPlaceholder: "OPCIONES",
  commandPlaceholder: "COMANDO",
  pairPlaceholder: "CLAVE=VALOR",

  commandsHeading: "Comandos",
  argumentsHeading: "Argumentos",
  optionsHeading: "Opciones",
  globalOptionsHeading: "Opciones globales",
  examplesHeading: "Ejemplos",
  defaultCommandHeading: (p) => `Para el comando predeterminado «${p.command}»`,

  nameHeading: "Nombre",
  synopsisHeading: "Sinopsis",
  descriptionHeading: "Descripción",
  referenceHeading: "Referencia de comandos",
  environmentHeading: "Entorno",
  notesHeading: "Notas",
  manualSummary: "manual de uso",
  variableDescription: (p) => `Establece ${p.name} en ${p.command}.`,
  versionLine: (p) => `Versión ${p.version}`,

  helpDescription: "Muestra esta ayuda",
  versionDescription: "Muestra la versión",
  helpCommandDescription: "Muestra la ayuda de un comando",

  requiredNote: "obligatoria",
  repeatableNote: "repetible",
  globalNote: "opción global",
  defaultCommandNote: "predeterminado",
  choicesNote: (p) => `valores: ${p.choices.join(", ")}`,
  rangeNote: range,
  arityNote: values,
  delimiterNote: (p) => `separados por «${p.delimiter}»`,
  defaultNote: (p) => `por defecto: ${p.values.join(", ")}`,
  envNote: (p) => `entorno: ${p.variables.join(", ")}`,
  cliOnlyNote: "solo en la línea de comandos",
  impliesNote: (p) => `implica: ${p.values.join(", ")}`,
  aliasesNote: (p) => `alias: ${p.aliases.join(", ")}`,
  deprecatedNote: (p) => `en desuso${optional(": ", p.advice)}`,

  namedArgument: (p) => quote(p.name),
  namedShortOption: (p) => `«${p.short}» (${p.long})`,
  namedWithVariables: (p) =>
    `«${p.name}» (entorno: ${p.variables.join(", ")}${
      p.more ? ` o ${p.more} más` : ""
    })`,
  namedVariable: (p) => `la variable de entorno ${p.variable}`,
  namedConfigKey: (p) => `la clave de configuración «${p.path}»`,
  namedImplied: (p) => `«${p.name}» (implícito en ${p.argument})`,

  unknownOption: (p) => `opción desconocida «${p.option}»`,
  unknownLetter: (p) => `opción desconocida «${p.option}» en «${p.cluster}»`,
  typographicDash: (p) =>
    `opción desconocida «${p.option}»: empieza por la raya «${p.dash}»`,
  unknownOptionAt: (p) => `opción desconocida ${at(p)}`,
  ambiguousOption: (p) => `opción ambigua «${p.option}»`,
  ambiguousOptionAt: (p) => `opción ambigua ${at(p)}`,
  unknownCommand: (p) => `comando desconocido «${p.command}»`,
  unknownCommandAt: (p) => `comando desconocido ${at(p)}`,
  commandAfterDashes: (p) =>
    `el comando ${quote(p.command)} no puede ir después de «--»`,
  missingCommand: "falta un comando",
  unexpectedArgument: (p) => `argumento inesperado «${p.word}»`,
  unexpectedArgumentAt: (p) => `argumento inesperado ${at(p)}`,
  missingValue: (p) =>
    `${p.argument} necesita ${values(p)}` +
    (p.count > 0 ? `, pero recibió ${p.count}` : ""),
  unexpectedValue: (p) => `${p.argument} no admite ningún valor`,
  repeatedOption: (p) => `${p.argument} solo se puede usar una vez`,
  invalidValue: (p) =>
    `valor ${p.value === undefined ? "" : `«${p.value}» `}no válido ` +
    `para ${p.argument}${optional(": ", p.reason)}`,
  invalidValueAt: (p) =>
    `valor no válido para ${p.argument} ${at(p)}${optional(": ", p.reason)}`,
  invalidCount: (p) =>
    `cantidad «${p.count}» no válida para ${p.argument}: ${p.reason}`,
  invalidConfig: "la configuración debe ser un objeto con nombres y valores",
  missingRequired: (p) => `falta ${p.argument}`,
  missingDependency: (p) => `${p.argument} requiere ${p.needed}`,
  missingUnless: (p) =>
    `falta ${p.argument}${optional(" o, en su lugar, ", or(p.others, p.more))}`,
  missingIf: (p) =>
    `se necesita ${p.argument}${optional(" cuando ", and(p.conditions))}`,
  condition: (p) => `${p.argument} vale ${p.value ?? "lo indicado"}`,
  oneOf: (p) => or(p.members, p.more),
  eachOf: (p) => `el conjunto de ${and(p.members, p.more)}`,
  conflict: (p) => `${p.argument} no se puede usar con ${p.other}`,
  tooManyWords: (p) =>
    `demasiados argumentos: ${p.count}; el límite es ${p.limit}`,
  outputFailed: (p) => `no se puede escribir la salida: ${p.reason}`,

  // These are the words that the parser accepts, so they are not translated.
  expectedBoolean: "se esperaba true, yes, on o 1, o bien false, no, off o 0",
  expectedCount: "se esperaba una cantidad, en cifras",
  expectedNumber: "se esperaba un número",
  expectedInteger: "se esperaba un número entero",
  expectedSmallerNumber: "el número es demasiado grande",
  expectedRange: (p) => `debe ser ${range(p)}`,
  expectedChoice: (p) => `se esperaba ${or(p.choices, p.more)}`,
  expectedSecretChoice: "se esperaba uno de los valores permitidos",
  expectedPair: "se esperaba CLAVE=VALOR",
  expectedSingleValue: "se esperaba un solo valor",
  expectedMap: "se esperaba un objeto de valores simples",
  expectedList: "se esperaba una lista de valores simples",
  expectedListLength: (p) => `se esperaba una lista con ${values(p)}`,
  inexactNumber: "el número es demasiado grande para leerlo con exactitud",
  unexpectedDate: "es una fecha, no un texto",
  unexpectedFalse:
    "la opción no se puede desactivar; quita la clave o dale un valor",
  expectedUtf8: "se esperaba texto en UTF-8",

  suggestionTip: (p) => `¿quiso decir ${or(p.names.map(quote), p.more)}?`,
  commandsTip: (p) => `puede usar ${or(p.commands.map(quote), p.more)}`,
  helpTip: (p) => `Ejecute «${p.command}» para más información.`,
  parentOptionTip: (p) =>
    `«${p.option}» es una opción de «${p.owner}»; va antes de «${p.command}»`,
  childOptionTip: (p) =>
    `«${p.option}» pertenece a un comando; va después de ` +
    or(p.commands.map(quote), p.more),
  otherOptionTip: (p) =>
    `«${p.option}» es una opción de ${and(p.commands.map(quote), p.more)}`,
  defaultCommandTip: (p) =>
    `«${p.option}» es una opción de «${p.owner}»; ` +
    "un comando va antes de sus opciones",
  noNegationTip: (p) => `«${p.option}» no tiene forma con «--no-»`,
  plainDashTip: "escríbala con «-» o «--»",
  dashedArgumentTip: "para usarlo como argumento, ponga «--» delante",
  passthroughTip: "para pasarlo tal cual, ponga «--» delante",
  optionsEndedTip: "«--» termina las opciones; póngalas antes, o quítelo",
  commandAfterDashesTip: "quita «--», o ponlo después del comando",
  commandAfterArgumentsTip: "un comando va antes de los argumentos",
  commandAsValueTip: (p) =>
    `${
      quote(p.command)
    } es un comando, pero se leyó como valor de ${p.argument}; ` +
    (p.option ? `pon el comando antes de ${quote(p.option)}, o ` : "") +
    (p.prefix
      ? `une el valor, como en ${quote(`${p.prefix}VALOR`)}`
      : `termina sus valores ${
        p.terminator ? `con ${quote(p.terminator)}` : "antes del comando"
      }`),
  commandAsPositionalTip: (p) =>
    `${
      quote(p.command)
    } es un comando, pero se leyó como ${p.argument}; indica ${p.argument} antes del comando`,
  commandInDefaultTip: (p) =>
    `${
      quote(p.command)
    } es un comando, pero se leyó como ${p.argument}; pon el comando antes de las opciones, o «--» antes de un valor`,
  attachTip: (p) => `para darlo como valor, escriba «${p.usage}»`,
  refusedValueTip: (p) =>
    `para dar «${p.value}» como valor, escriba «${p.usage}»`,
  dashedValueTip: (p) =>
    `si el valor empieza por «-», escriba «${p.prefix}VALOR»`,
  attachedValueTip: (p) =>
    `una el valor a la opción, como en «${p.prefix}VALOR»`,
  negatedValueTip: (p) => `para dar un valor, escriba «${p.prefix}VALOR»`,
  severalValuesTip: "«=» da un solo valor; use espacios",
  valuesEndedTip: "una palabra que empieza por «-» termina sus valores",
  terminatorTip: (p) =>
    `${p.argument} admite como máximo ${p.max}; termina sus valores con ${
      quote(p.terminator)
    }`,
  booleanTypeTip:
    'esta opción lleva un valor; un interruptor se declara con type: "boolean"',
  emptyVariableTip: (p) =>
    `la variable de entorno ${p.variable} existe, pero está vacía`,
  quoteTip: "ponlo entre comillas en la configuración",
  overriddenTip: (p) => `${p.by} anula ${p.argument}, porque son incompatibles`,

  deprecatedArgument: (p) =>
    `${p.argument} está en desuso${optional(": ", p.advice)}`,
  deprecatedCommand: (p) =>
    `el comando «${p.command}» está en desuso${optional(": ", p.advice)}`,
  unknownConfigKey: (p) =>
    `clave de configuración desconocida «${p.path}»` +
    (p.suggestion ? `; ¿quiso decir «${p.suggestion}»?` : ""),
  invalidConfigSection: (p) =>
    `la clave de configuración «${p.path}» es un comando, ` +
    "así que debe contener un objeto",
  booleanInConfig: (p) =>
    `la clave ${
      quote(p.path)
    } contiene true o false, que se lee como texto; ponlo entre comillas o quítala`,
  cliOnlyInConfig: (p) =>
    `se ignora la clave ${
      quote(p.path)
    }, porque solo se puede indicar en la línea de comandos`,
  envNotRead: (p) =>
    "no se leyeron algunas variables; para permitirlo, añada " +
    `--allow-env="${p.variables.join(",")}"`,
  invalidEncoding: (p) =>
    `el argumento ${p.position} contiene U+FFFD, ` +
    "que sustituye a los bytes que no son UTF-8",
  nearLongName: (p) =>
    `${p.argument} tomó como valor el resto de su palabra; ¿quiso decir ${
      quote(p.option)
    }?`,
  wordAfterSwitch: (p) =>
    `${
      quote(p.word)
    } se leyó como ${p.argument}; para dárselo a la opción, escriba ${
      quote(p.usage)
    }`,
  turnedOffTip: (p) => `${p.argument} lo desactivó`,
  commandInListTip: (p) =>
    `${
      quote(p.command)
    } es un comando, pero se leyó como valor de ${p.argument}` +
    (p.option ? `; ponga el comando antes de ${quote(p.option)}` : ""),
  fractionInConfig: (p) =>
    `la clave ${
      quote(p.path)
    } contiene un número, que puede haber perdido un cero; póngalo entre comillas`,
  repeatedConfigKey: (p) =>
    `las claves ${quote(p.other)} y ${
      quote(p.path)
    } nombran el mismo ajuste; se usa ${quote(p.path)}`,
  untypedOptionTip: (p) =>
    `no se puede indicar en la línea de comandos; use ${p.argument}`,
  namedInLayer: (p) => `${p.argument} de ${quote(p.layer)}`,
  sentenceInLayer: (p) => `en ${quote(p.layer)}: ${p.text}`,
  notConfigurable: (p) =>
    `se ignora la clave ${
      quote(p.path)
    }, porque no se puede indicar en la configuración`,
  takenWordTip: (p) => `${p.argument} tomó ${quote(p.word)} como valor`,
  numberInConfig: (p) =>
    `la clave ${
      quote(p.path)
    } contiene un número, que puede diferir de lo escrito; póngalo entre comillas`,
  splitConfigItem: (p) =>
    `un elemento de la clave ${
      quote(p.path)
    } contiene el separador, así que se dividió`,
  unknownConfigKeyAfter: (p) =>
    `clave desconocida después de ${
      quote(p.after)
    } (no se muestra, porque puede ser secreta)`,
  negatedConfigKey: (p) =>
    `clave desconocida ${quote(p.path)}; dé a ${
      quote(p.positive)
    } el valor false`,
  namedEntry: (p) => `la entrada ${quote(p.entry)} de ${p.argument}`,
  repeatedSpellings: (p) =>
    `${p.earlier} y ${p.argument} son la misma opción, que no se puede repetir`,
  positionalTip: (p) =>
    `aquí ${p.argument} es un argumento; escríbalo sin ${quote(p.option)}`,
  mistypedCommandTip: (p) =>
    `el valor de ${p.argument} se parece a un comando; ¿quiso decir ${
      quote(p.command)
    }?`,
  envNotReadWhenCompiled: (p) =>
    "no se leyeron algunas variables; para permitirlo, compile el programa con " +
    `--allow-env="${p.variables.join(",")}"`,
  requiresNote: (p) => `requiere: ${p.names.join(", ")}`,
  conflictsNote: (p) => `incompatible con: ${p.names.join(", ")}`,
  requiredUnlessNote: (p) => `obligatorio salvo con: ${p.names.join(", ")}`,
  requiredIfNote: (p) => `obligatorio si: ${p.conditions.join(", ")}`,
  atMostOneRule: (p) => `Como máximo uno de: ${p.members.join(", ")}`,
  allOrNoneRule: (p) => `Todos o ninguno de: ${p.members.join(", ")}`,
  exactlyOneRule: (p) => `Exactamente uno de: ${p.members.join(", ")}`,
  allOfRule: (p) => `Todos estos: ${p.members.join(", ")}`,
  atLeastOneRule: (p) => `Al menos uno de: ${p.members.join(", ")}`,
};
