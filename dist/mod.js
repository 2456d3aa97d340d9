// Built from mod.ts by "npm run dist". Do not edit.

// text/quote.ts
var ECHO_LIMIT = 80;
var REASON_LIMIT = 400;
function isControl(character) {
  const code = character.codePointAt(0);
  return code < 32 || code >= 127 && code < 160 || code === 1564 || code === 8206 || code === 8207 || code >= 8232 && code <= 8238 || code >= 8294 && code <= 8297 || code >= 55296 && code <= 57343;
}
function escapeCharacter(character) {
  if (!isControl(character)) return character;
  const named = "	\n\r".indexOf(character);
  if (named >= 0) return `\\${"tnr"[named]}`;
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function echo(text, limit = ECHO_LIMIT) {
  let shown = "";
  let length = 0;
  for (const character of text) {
    const escaped = escapeCharacter(character);
    length += escaped === character ? 1 : escaped.length;
    if (length > limit) return `${shown}\u2026`;
    shown += escaped;
  }
  return shown;
}
function quote(text) {
  return `'${echo(text)}'`;
}
function echoReason(thrown, text) {
  const message = thrown?.message ?? thrown;
  if (typeof message !== "string" || !message) return "";
  const shown = echo(text);
  const lines = (shown === text ? message : message.split(text).join(shown)).split("\n", REASON_LIMIT).map((line) => line.trim());
  return `: ${echo(lines.join(" "), REASON_LIMIT)}`;
}
function listOf(items, last) {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

// words/grammar.ts
var DASH = 45;
var DOT = 46;
var EQUALS = 61;
var END_OF_OPTIONS = "--";
var MAX_WORDS = 2e6;
function checkWords(args) {
  if (!Array.isArray(args)) throw new TypeError("'args' must be an array");
  if (args.length > MAX_WORDS) return false;
  for (let index = 0; index < args.length; index++) {
    if (typeof args[index] !== "string") {
      throw new TypeError(`'args[${index}]' must be a string`);
    }
  }
  return true;
}
function isDashed(word2) {
  return word2.length > 1 && word2.charCodeAt(0) === DASH;
}
function isLong(word2) {
  return word2.charCodeAt(1) === DASH;
}
function nameEnd(word2) {
  const equals = word2.indexOf("=");
  return equals < 0 ? word2.length : equals;
}
function letterEnd(word2, at) {
  return word2.codePointAt(at) > 65535 ? at + 2 : at + 1;
}
function hasEquals(word2, end) {
  return end < word2.length && word2.charCodeAt(end) === EQUALS;
}
function attachedValue(word2, end) {
  if (end === word2.length) return void 0;
  return word2.slice(hasEquals(word2, end) ? end + 1 : end);
}
function firstDigit(word2) {
  const at = word2.length > 2 && word2.charCodeAt(1) === DOT ? 2 : 1;
  const code = word2.charCodeAt(at);
  return code >= 48 && code <= 57 ? at : void 0;
}
function isPhrase(word2) {
  return /^[^=\s]*\s/.test(word2);
}
function hasTypographicDash(word2) {
  const code = word2.length > 1 ? word2.charCodeAt(0) : 0;
  return code === 8211 || code === 8212;
}

// text/styles.ts
var ANSI_STYLES = {
  heading: "1;4",
  literal: "1;36",
  placeholder: "36",
  error: "1;31",
  tip: "32"
};
function lookOf({ width = 80, color, styles }) {
  if (!(width >= 1)) {
    throw new RangeError(`'width' must be 1 or more, not ${width}`);
  }
  const paint = (part, text) => {
    if (!color) return text;
    return styles?.[part]?.(text) ?? `\x1B[${ANSI_STYLES[part]}m${text}\x1B[0m`;
  };
  return { width: Math.floor(width), paint };
}
function tokensOf(syntax2) {
  return syntax2.split(
    /(<[^\s<>-][^<>]*>|\[[A-Z][^\s[\]]*\]|(?:--\[no-\])?[^\s<>[\]|,=.][^\s<>[\]|,=]*)/
  );
}
function partOf(token) {
  return "<[".includes(token[0]) ? "placeholder" : "literal";
}
function paintSyntax(syntax2, paint) {
  return tokensOf(syntax2).map((token, i) => i % 2 ? paint(partOf(token), token) : token).join("");
}

// text/width.ts
var ANSI_CODE = "\\x1b\\[[0-?]*[ -/]*[@-~]|\\x1b\\][^\\x07\\x1b]*(?:\\x07|\\x1b\\\\)";
var cached;
function patterns() {
  return cached ??= {
    cluster: new RegExp(
      `${ANSI_CODE}|\\p{RI}{2}|[^](?:[\\p{Mn}\\p{Me}\\p{EMod}\\u1160-\\u11ff]|\\u200d\\p{ExtPict}?)*`,
      "gu"
    ),
    empty: new RegExp("^[\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}]", "u"),
    // Emoji, and the blocks that Unicode calls East Asian Wide or Fullwidth.
    wide: new RegExp(
      "^(?:\\p{EPres}|\\p{Emoji}[\\ufe0f\\p{EMod}]|[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f265}\\u{20000}-\\u{3fffd}])",
      "u"
    )
  };
}
function clusters(text) {
  return text.match(patterns().cluster) ?? [];
}
function columns(line) {
  if (!/[^ -~]/.test(line)) return line.length;
  const { empty, wide } = patterns();
  let total = 0;
  for (const cluster of clusters(line)) {
    if (!empty.test(cluster)) total += wide.test(cluster) ? 2 : 1;
  }
  return total;
}

// text/wrap.ts
function linesOf(text) {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  if (lines[0] !== "") return lines;
  const margin = lines.reduce(
    (least, line) => line ? Math.min(least, line.search(/\S/)) : least,
    Infinity
  );
  return lines.map((line) => line.slice(margin));
}
function isRow(line = "") {
  return /[|│─\t]|[^\s.!?] {2}|^[-=+ ]{3,}$/.test(line.trim());
}
function blocksOf(text) {
  const blocks = [];
  const lines = linesOf(text);
  lines.forEach((line, i) => {
    if (line === "") return;
    const open = lines[i - 1] ? blocks.at(-1) : void 0;
    const indented = /^\s/.test(line);
    const inTable = isRow(line) && (isRow(lines[i - 1]) || isRow(lines[i + 1]));
    const inCode = indented && open?.kind === "literal";
    const marker = inCode ? "" : /^ *(?:[-*+•]|\d+[.)]) +/.exec(line)?.[0] ?? "";
    let kind = indented || inTable ? "literal" : "prose";
    if (marker) kind = "item";
    if (open?.kind === "item" && indented && !marker) {
      open.text += ` ${line.trim()}`;
    } else if (open?.kind === kind && !marker) {
      open.text += (kind === "prose" ? " " : "\n") + line;
    } else {
      const spaced2 = blocks.length > 0 && !open;
      blocks.push({ kind, marker, text: line.slice(marker.length), spaced: spaced2 });
    }
  });
  return blocks;
}
function firstParagraph(blocks) {
  const end = blocks.findIndex((block) => block.spaced);
  return end < 0 ? blocks : blocks.slice(0, end);
}
function wordsOf(text) {
  return text.split(/[ \t]+/).filter(Boolean);
}
var SPLITS = [
  [(phrase) => phrase.split(" "), " "],
  [(word2) => word2.includes("://") ? [word2] : word2.split(/(?<=\|)/), ""],
  [(part) => part.includes("://") ? [part] : clusters(part), ""]
];
function fillLines(phrases, width, splitWords = true) {
  const lines = [];
  const finest = splitWords ? SPLITS.length : 1;
  let used = Infinity;
  function place(text, glue, level) {
    const size = columns(text);
    if (lines.length > 0 && used + glue.length + size <= width) {
      lines[lines.length - 1] += glue + text;
      used += glue.length + size;
    } else if (size <= width || level === finest) {
      lines.push(text);
      used = size;
    } else {
      const [split2, joint] = SPLITS[level];
      split2(text).forEach(
        (part, i) => place(part, i ? joint : glue, level + 1)
      );
    }
  }
  for (const phrase of phrases) place(phrase, " ", 0);
  return lines;
}
function hang(lead, lines, size = columns(lead)) {
  const margin = " ".repeat(size);
  return lines.map((line, i) => i === 0 ? lead + line : line && margin + line);
}
function wrap(blocks, width, notes = []) {
  const host2 = blocks.length === 1 && blocks[0].kind === "prose";
  const lines = blocks.flatMap(({ kind, marker, text, spaced: spaced2 }) => {
    const phrases = [...wordsOf(text), ...host2 ? notes : []];
    const body = kind === "literal" ? text.split("\n") : hang(marker, fillLines(phrases, width - marker.length));
    return spaced2 ? ["", ...body] : body;
  });
  return host2 ? lines : [...lines, ...fillLines(notes, width)];
}

// text/usage.ts
var USAGE_LABEL = "Usage: ";
function layOutUsage(usage, { width, paint }) {
  const margin = USAGE_LABEL.length;
  const lines = usage.replace(USAGE_LABEL, "").split("\n").map((line) => line.match(/\[?-\S+ <[^\s-]\S*|\S+/g) ?? []).flatMap((phrases) => fillLines(phrases, width - margin)).map((line) => paintSyntax(line, paint));
  const label = `${paint("heading", USAGE_LABEL.trim())} `;
  return hang(label, lines, margin).join("\n");
}

// errors.ts
var ParseError = class extends Error {
  /** The name of the class. */
  name = "ParseError";
  /** The mistakes, 20 at most: those of words in order, then the rules'. */
  problems;
  /** The first problem's code. */
  code;
  /** The path of the command that was reached; `undefined` at the root. */
  command;
  /** That command's usage line; empty where there is no spec. */
  usage;
  /** The command line that shows its help, such as `pack --help`. */
  helpCommand;
  /** The status to exit with. */
  exitCode = 2;
  /**
   * Makes an error. With a spec at hand, {@linkcode usageError} is simpler.
   *
   * @param problems The mistakes: at least one.
   * @param options Where they were made.
   */
  constructor(problems, options = {}) {
    super(problems.map((problem) => problem.message).join("\n"), options);
    this.problems = problems;
    this.code = problems[0]?.code ?? "custom";
    this.command = options.command;
    this.usage = options.usage ?? "";
    this.helpCommand = options.helpCommand;
  }
};
var EarlyExit = class extends Error {
  /** The name of the class. */
  name = "EarlyExit";
  /** `"help"`, `"version"` or the key of an interrupt. */
  reason;
  /** What to print. */
  text;
  /** The status to exit with. */
  exitCode = 0;
  /**
   * Makes an exit.
   *
   * @param reason What was asked for.
   * @param text What to print.
   */
  constructor(reason, text) {
    super(text);
    this.reason = reason;
    this.text = text;
  }
};
var SpecError = class extends Error {
  /** The name of the class. */
  name = "SpecError";
};
function formatError(error, options = {}) {
  const look = lookOf(options);
  const labelled = (indent2, part, text) => {
    const margin = `${indent2}${part}: `.length;
    const lines2 = text.split("\n").flatMap(
      (line) => fillLines(line.split(/(?<=[:;]) /), look.width - margin, false)
    );
    return hang(`${indent2}${look.paint(part, `${part}:`)} `, lines2, margin);
  };
  const lines = error.problems.flatMap(({ message, tip }) => [
    ...labelled("", "error", message),
    ...tip ? labelled("  ", "tip", tip) : []
  ]);
  if (error.usage) lines.push("", layOutUsage(error.usage, look));
  if (error.helpCommand) {
    const phrases = ["Run", `'${error.helpCommand}'`, "for details."];
    lines.push(...fillLines(phrases, look.width, false));
  }
  return lines.join("\n");
}

// text/suggest.ts
function distance(a, b) {
  let older = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j] + 1,
        row[j - 1] + 1,
        previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2] + 1 : Infinity
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length];
}
function suggest(typed, names) {
  const word2 = typed.toLowerCase();
  let best;
  let least = Infinity;
  for (const name of names) {
    const wanted = name.toLowerCase();
    if (word2.startsWith("no-") && !wanted.startsWith("no")) continue;
    const slack = Math.floor(Math.max(wanted.length, word2.length) / 3);
    const inReach = Math.abs(wanted.length - word2.length) <= slack;
    let score = inReach ? distance(word2, wanted) : Infinity;
    if (score > Math.min(slack, 3)) score = Infinity;
    if (word2.length > 1 && wanted.startsWith(word2)) {
      score = Math.min(score, 1.5);
    }
    if (score < least) {
      least = score;
      best = name;
    }
  }
  return best;
}
function didYouMean(name) {
  return name === void 0 ? void 0 : `did you mean '${name}'?`;
}

// spec/spellings.ts
var BUCKETS = 32;
function isOneCharacter(text) {
  return text.length === (text.codePointAt(0) > 65535 ? 2 : 1);
}
function isUpper(text, at) {
  const code = text.charCodeAt(at);
  if (code < 128) return code >= 65 && code <= 90;
  return text.charAt(at) !== text.charAt(at).toLowerCase();
}
function isLower(text, at) {
  return text.charAt(at) !== text.charAt(at).toUpperCase();
}
function startsWord(key, at) {
  if (!isUpper(key, at - 1)) return key[at - 1] !== "-";
  const plural = key[at + 1] === "s" && !isLower(key, at + 2);
  return isLower(key, at + 1) && !plural;
}
function kebabCase(key) {
  let name = "";
  let start = 0;
  let changed = false;
  for (let at = 0; at < key.length; at++) {
    const underscore = key.charCodeAt(at) === 95;
    if (!underscore && !isUpper(key, at)) continue;
    changed = true;
    if (at > start && (underscore || startsWord(key, at))) {
      name += `${key.slice(start, at)}-`;
      start = at;
    }
    if (underscore) start = at + 1;
  }
  if (!changed) return key;
  name = start < key.length ? name + key.slice(start) : name.slice(0, -1);
  return name.toLowerCase();
}
function mainNames(key, { short, long }) {
  if (long !== void 0) return { short, long: long || void 0 };
  if (short === void 0 && isOneCharacter(key)) return { short: key, long };
  return { short, long: kebabCase(key) };
}
function createSpellings() {
  return { all: [], buckets: new Array(BUCKETS) };
}
function bucketOf(long, code) {
  return (code & BUCKETS / 2 - 1) + (long ? BUCKETS / 2 : 0);
}
function findLongAt({ buckets }, word2, start) {
  if (start >= word2.length) return void 0;
  let spelling = buckets[bucketOf(true, word2.charCodeAt(start))];
  for (; spelling !== void 0; spelling = spelling.next) {
    const { name } = spelling;
    const end = start + name.length;
    const ends = end === word2.length || hasEquals(word2, end);
    if (ends && word2.startsWith(name, start)) break;
  }
  return spelling;
}
function findShortAt({ buckets }, word2, at) {
  const code = word2.codePointAt(at);
  let spelling = buckets[bucketOf(false, code)];
  while (spelling !== void 0 && spelling.code !== code) {
    spelling = spelling.next;
  }
  return spelling;
}
function findSpelling(spellings, long, name) {
  const found = (long ? findLongAt : findShortAt)(spellings, name, 0);
  return found?.name.length === name.length ? found : void 0;
}
function addSpelling(spellings, option, long, name) {
  const code = name.codePointAt(0);
  const bucket = bucketOf(long, long ? name.charCodeAt(0) : code);
  const next = spellings.buckets[bucket];
  for (let taken = next; taken !== void 0; taken = taken.next) {
    if (taken.name === name) return taken;
  }
  const spelling = { name, code, long, option, next };
  spellings.buckets[bucket] = spelling;
  spellings.all.push(spelling);
}
function isNegatable({ name, long, option }) {
  return long && option.negates && !name.startsWith("no-");
}
function hasNegation(spellings, spelling) {
  return isNegatable(spelling) && !findSpelling(spellings, true, `no-${spelling.name}`);
}
function spell({ name, long }, negated = false) {
  return (long ? negated ? "--no-" : "--" : "-") + name;
}
function spellingsOf(spellings, option) {
  return spellings.all.filter((spelling) => spelling.option === option);
}
function bestSpelling(spellings, option) {
  const own = spellingsOf(spellings, option);
  return own.find((spelling) => spelling.long) ?? own[0];
}

// spec/fields.ts
function fail({ path, role, key }, mistake) {
  const command = path.length > 0 ? `command ${quote(path.join(" "))}` : "the root command";
  const owner = role ? `${role} ${quote(key)} of ` : "";
  throw new SpecError(`${owner}${command}: ${mistake}`);
}
function withSuggestion(mistake, typed, names) {
  const tip = didYouMean(suggest(typed, names));
  return tip ? `${mistake}; ${tip}` : mistake;
}
function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function isString(value) {
  return typeof value === "string";
}
function isWord(value) {
  return isString(value) && /^[^\s-]\S*$/.test(value);
}
function isName(value) {
  if (!isString(value) || value === "" || value[0] === "-") return false;
  for (let at = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    if (code <= 32 || code === 61) return false;
    if (code >= 127 && value[at].trim() === "") return false;
  }
  return true;
}
function isListOf(value, test) {
  return Array.isArray(value) && value.every(test);
}
function isArity(value) {
  if (!Array.isArray(value)) {
    return Number.isInteger(value) && value >= 2;
  }
  const [min, max] = value;
  return value.length === 2 && Number.isInteger(min) && min >= 0 && (Number.isInteger(max) || max === Infinity) && max >= Math.max(min, 1);
}
function isExample(value) {
  return isRecord(value) && isString(value.command) && Object.keys(value).every(
    (field) => (field === "command" || field === "description") && isString(value[field] ?? "")
  );
}
var ANYTHING = ["anything", () => true];
var BOOLEAN = ["true or false", (v) => typeof v === "boolean"];
var TEXT = ["a string", isString];
var FILLED = ["a string that is not empty", (v) => isString(v) && !!v];
var RECORD = ["an object", isRecord];
var KEYS = ["a list of keys", (v) => isListOf(v, isString)];
var BOUND = [
  "a number or a bigint",
  (v) => typeof v === "bigint" || typeof v === "number" && !Number.isNaN(v)
];
var COMMAND_NAME = ["one word with no leading '-'", isWord];
function isExit(kind) {
  return kind === "help" || kind === "version" || kind === "interrupt";
}
function takesValues(kind) {
  return kind !== "boolean" && kind !== "count" && !isExit(kind);
}
var hasResult = (kind) => !isExit(kind);
var hasChoices = (kind) => kind === "string" || kind === "number" || kind === "integer";
var hasBounds = (kind) => kind === "number" || kind === "integer" || kind === "bigint" || kind === "count";
var ARGUMENT_FIELDS = {
  type: { holds: ANYTHING },
  short: {
    holds: [
      "one character, and not '-', '=' or white space",
      (v) => isName(v) && isOneCharacter(v)
    ],
    role: "option"
  },
  long: {
    holds: [
      "false, or a name with no leading '-', no '=' and no white space",
      (v) => v === false || isName(v)
    ],
    role: "option"
  },
  aliases: {
    holds: ["a list of names without dashes", (v) => isListOf(v, isName)],
    role: "option"
  },
  required: { holds: BOOLEAN, kinds: hasResult },
  default: { holds: ANYTHING, kinds: hasResult },
  choices: {
    holds: [
      "a list, or an object of descriptions",
      (v) => isRecord(v) ? Object.values(v).every(isString) : Array.isArray(v)
    ],
    kinds: hasChoices
  },
  ignoreCase: { holds: BOOLEAN, kinds: (kind) => kind === "string" },
  min: { holds: BOUND, kinds: hasBounds },
  max: { holds: BOUND, kinds: hasBounds },
  multiple: { holds: BOOLEAN, kinds: takesValues },
  arity: {
    holds: ["a whole number from 2, or [min, max] with min up to max", isArity],
    kinds: takesValues
  },
  delimiter: { holds: FILLED, kinds: takesValues },
  map: { holds: BOOLEAN, kinds: takesValues, role: "option" },
  implicit: { holds: ANYTHING, kinds: takesValues, role: "option" },
  hyphenValues: { holds: BOOLEAN, kinds: takesValues, role: "option" },
  negatable: { holds: BOOLEAN, kinds: hasResult, role: "option" },
  global: { holds: BOOLEAN, role: "option" },
  passthrough: { holds: BOOLEAN, role: "positional" },
  env: {
    holds: ["the name of a variable", isName],
    kinds: hasResult
  },
  secret: { holds: BOOLEAN, kinds: hasResult },
  requires: { holds: KEYS, kinds: hasResult },
  conflicts: { holds: KEYS, kinds: hasResult },
  requiredUnless: { holds: KEYS, kinds: hasResult },
  requiredIf: { holds: RECORD, kinds: hasResult },
  description: { holds: TEXT },
  valueName: { holds: FILLED, kinds: takesValues },
  heading: { holds: FILLED },
  hidden: { holds: BOOLEAN },
  defaultText: { holds: TEXT, kinds: hasResult },
  deprecated: { holds: TEXT },
  text: {
    holds: [
      "a string or a function",
      (v) => isString(v) || typeof v === "function"
    ],
    kinds: (kind) => kind === "interrupt"
  },
  complete: {
    holds: [
      "'file', 'directory' or a function",
      (v) => v === "file" || v === "directory" || typeof v === "function"
    ],
    kinds: takesValues
  },
  format: {
    holds: ["a function", (v) => typeof v === "function"],
    kinds: takesValues
  }
};
var GROUP_FIELDS = {
  members: { holds: KEYS },
  required: { holds: BOOLEAN },
  multiple: { holds: BOOLEAN },
  together: { holds: BOOLEAN },
  requires: { holds: KEYS },
  conflicts: { holds: KEYS }
};
var COMMAND_FIELDS = {
  name: { holds: FILLED },
  version: { holds: FILLED },
  description: { holds: TEXT },
  usage: { holds: FILLED },
  examples: {
    holds: [
      "a list of { command, description }",
      (v) => isListOf(v, isExample)
    ]
  },
  epilog: { holds: TEXT },
  options: { holds: RECORD },
  positionals: { holds: RECORD },
  groups: { holds: RECORD },
  commands: { holds: RECORD },
  defaultCommand: { holds: TEXT },
  commandRequired: { holds: BOOLEAN },
  aliases: { holds: ["a list of words", (v) => isListOf(v, isWord)] },
  hidden: { holds: BOOLEAN },
  stopEarly: { holds: BOOLEAN },
  unknown: { holds: ["'collect'", (v) => v === "collect"] },
  repeats: {
    holds: ["'last' or 'error'", (v) => v === "last" || v === "error"]
  },
  syntax: { holds: ["'gnu'", (v) => v === "gnu"] },
  help: { holds: BOOLEAN }
};
function checkField(place, table, name, value, kind = "string") {
  const field = table[name];
  if (field?.holds === void 0) {
    const mistake = `unknown field ${quote(name)}`;
    fail(place, withSuggestion(mistake, name, Object.keys(table)));
  }
  const { holds, kinds, role } = field;
  if (value === void 0 || value === false && holds === BOOLEAN) return;
  if (role !== void 0 && role !== place.role) {
    fail(place, `'${name}' is for ${role}s only`);
  }
  if (kinds !== void 0 && !kinds(kind)) {
    fail(place, `'${name}' cannot be used with the type '${kind}'`);
  }
  if (!holds[1](value)) fail(place, `'${name}' must be ${holds[0]}`);
}
function checkFields(place, table, spec) {
  if (!isRecord(spec)) fail(place, "it must be an object");
  for (const name of Object.keys(spec)) {
    checkField(place, table, name, spec[name]);
  }
}
var TYPE_NAMES = [
  "string",
  "boolean",
  "integer",
  "number",
  "count",
  "bigint",
  "help",
  "version",
  "interrupt"
];
function kindOf(place, type) {
  if (type === void 0) return "string";
  if (TYPE_NAMES.includes(type)) {
    if (place.role === "option" || takesValues(type)) {
      return type;
    }
    fail(place, `the type '${type}' is for options only`);
  }
  const schema = type;
  if (typeof schema?.["~standard"]?.validate === "function") {
    if (schema.async === true) fail(place, "its schema is asynchronous");
    return "schema";
  }
  if (typeof type === "function") return "converter";
  const names = listOf([...TYPE_NAMES.map(String), "a function"], "or");
  fail(
    place,
    `unknown type ${quote(isString(type) ? type : typeof type)}; expected a Standard Schema, ${names}`
  );
}

// spec/argument.ts
function createArgument(role, key, kind) {
  const values = takesValues(kind) ? 1 : 0;
  return {
    role,
    key,
    id: -1,
    kind,
    shape: isExit(kind) ? "exit" : "single",
    fewest: values,
    most: values,
    allowed: void 0,
    negates: false,
    once: false,
    type: void 0,
    short: void 0,
    long: void 0,
    aliases: void 0,
    required: void 0,
    default: void 0,
    choices: void 0,
    ignoreCase: void 0,
    min: void 0,
    max: void 0,
    multiple: void 0,
    arity: void 0,
    delimiter: void 0,
    map: void 0,
    implicit: void 0,
    hyphenValues: void 0,
    negatable: void 0,
    global: void 0,
    passthrough: void 0,
    env: void 0,
    secret: void 0,
    requires: void 0,
    conflicts: void 0,
    requiredUnless: void 0,
    requiredIf: void 0,
    description: void 0,
    valueName: void 0,
    heading: void 0,
    hidden: void 0,
    defaultText: void 0,
    deprecated: void 0,
    text: void 0,
    complete: void 0,
    format: void 0
  };
}
function compileArgument(path, role, key, spec) {
  const place = { path, role, key };
  if (!isRecord(spec)) fail(place, "it must be an object");
  const kind = kindOf(place, spec.type);
  const argument = createArgument(role, key, kind);
  argument.type = spec.type;
  for (const field in spec) {
    if (field === "type" || !Object.hasOwn(spec, field)) continue;
    const value = spec[field];
    checkField(place, ARGUMENT_FIELDS, field, value, kind);
    argument[field] = value;
  }
  const clash = findClash(argument);
  if (clash) fail(place, clash);
  if (role === "option") settleNames(place, argument);
  settleShape(argument);
  argument.negates = argument.negatable ?? (kind === "boolean" || kind === "count");
  if (argument.choices) settleChoices(place, argument);
  if (argument.default !== void 0) checkDefault(place, argument);
  if (argument.implicit !== void 0) checkImplicit(place, argument);
  return argument;
}
function both(a, b) {
  return `'${a}' cannot be used with '${b}'`;
}
function findClash(argument) {
  const { arity, delimiter, map, multiple, min, max, passthrough } = argument;
  const optional = argument.implicit !== void 0;
  if (argument.required && argument.default !== void 0) {
    return both("required", "default");
  }
  if (min !== void 0 && max !== void 0 && min > max) {
    return "'min' is above 'max'";
  }
  if (argument.ignoreCase && !argument.choices) {
    return "'ignoreCase' needs 'choices'";
  }
  if (map && multiple) return both("map", "multiple");
  if (map && optional) return both("map", "implicit");
  if (delimiter) {
    if (passthrough) return both("delimiter", "passthrough");
    if (typeof arity === "number") return both("delimiter", "arity");
    if (!multiple && !map) return "'delimiter' needs 'multiple' or 'map'";
  }
  if (arity) {
    if (argument.env) return both("env", "arity");
    if (map) return both("map", "arity");
    if (optional) return both("implicit", "arity");
    if (passthrough) return both("passthrough", "arity");
    if (multiple && argument.role === "positional") {
      return "'arity' with 'multiple' is for options only";
    }
  }
}
function settleNames(place, option) {
  const { short, long } = mainNames(option.key, option);
  const derived = option.long === void 0 ? long ?? short : void 0;
  if (derived !== void 0 && !isName(derived)) {
    fail(place, `${quote(derived)} cannot be typed as a name; set 'long'`);
  }
  if (!short && !long && !option.aliases?.length) {
    fail(place, "it has no spelling; set 'short' or 'long'");
  }
  option.short = short;
  option.long = long;
}
function settleShape(argument) {
  const { arity, multiple, passthrough } = argument;
  if (typeof arity === "number") {
    argument.fewest = argument.most = arity;
    argument.shape = multiple ? "tuples" : "list";
  } else if (arity) {
    argument.fewest = arity[0];
    argument.most = Math.min(arity[1], MAX_WORDS) | 0;
    argument.shape = "list";
  } else if (multiple || passthrough) {
    if (argument.role === "positional") argument.most = MAX_WORDS;
    argument.shape = "list";
  } else if (argument.map) {
    argument.shape = "map";
  }
  if (argument.implicit !== void 0) argument.fewest = 0;
  if (argument.role === "positional") argument.fewest ||= 1;
}
function settleChoices(place, argument) {
  const { choices, kind } = argument;
  const allowed = Array.isArray(choices) ? choices : Object.keys(choices);
  if (allowed.length === 0) fail(place, "'choices' is empty");
  for (const choice of allowed) {
    if (!isOfKind(kind, choice)) {
      fail(place, `'choices' must list values of the type '${kind}'`);
    }
  }
  argument.allowed = allowed;
}
function isOfKind(kind, value) {
  switch (kind) {
    case "string":
      return typeof value === "string";
    case "boolean":
      return typeof value === "boolean";
    case "bigint":
      return typeof value === "bigint";
    case "number":
      return typeof value === "number" && !Number.isNaN(value);
    case "integer":
      return Number.isSafeInteger(value);
    case "count":
      return Number.isSafeInteger(value) && value >= 0;
    default:
      return true;
  }
}
function isInBounds({ min, max }, value) {
  return (min === void 0 || value >= min) && (max === void 0 || value <= max);
}
function findMisfit(argument, value) {
  const { kind, allowed } = argument;
  if (!isOfKind(kind, value)) return `is not of the type '${kind}'`;
  if (allowed?.includes(value) === false) {
    return "is not one of its 'choices'";
  }
  if (!isInBounds(argument, value)) return "is outside 'min' and 'max'";
}
function itemsOf({ shape, arity }, value) {
  const isList = (list) => Array.isArray(list) && (typeof arity !== "number" || list.length === arity);
  if (shape === "list") return isList(value) ? value : void 0;
  if (shape === "map") {
    return isRecord(value) ? Object.values(value) : void 0;
  }
  if (shape !== "tuples") return [value];
  return Array.isArray(value) && value.every(isList) ? value.flat() : void 0;
}
function checkDefault(place, argument) {
  const value = argument.default;
  if (value === null || typeof value === "function") return;
  if (value === false && argument.negatable && !isCollected(argument)) {
    if (argument.kind !== "count") return;
  }
  const items = itemsOf(argument, value) ?? fail(place, "its 'default' has not the shape of its result");
  for (const item of items) {
    const unlimited = item === Infinity && argument.kind === "integer" && argument.max === void 0 && !argument.allowed;
    const misfit = unlimited ? void 0 : findMisfit(argument, item);
    if (misfit) fail(place, `its 'default' ${misfit}`);
  }
}
function checkImplicit(place, argument) {
  for (const item of [argument.implicit].flat()) {
    const misfit = isOfKind(argument.kind, item) && findMisfit(argument, item);
    if (misfit) fail(place, `its 'implicit' ${misfit}`);
  }
}
function isCollected(argument) {
  return !!(argument.multiple || argument.map || argument.passthrough);
}
function needsOf({ required, fewest }) {
  return required ? fewest : 0;
}

// spec/command.ts
var MAX_DEPTH = 32;
function findNamed(command, key) {
  const hasKey = (named) => named.key === key;
  return command.arguments.find(hasKey) ?? command.groups.find(hasKey);
}
function compileCommand(spec, parent, path, byDefault) {
  const place = { path };
  checkFields(place, COMMAND_FIELDS, spec);
  if (parent && spec.name) fail(place, "'name' is for the root only");
  if (path.length > MAX_DEPTH) {
    fail(place, `commands nest past ${MAX_DEPTH} levels`);
  }
  const command = createCommand(spec, parent, path, byDefault);
  const { options, positionals, groups } = spec;
  if (options) {
    for (const key of Object.keys(options)) {
      addOption(command, compileArgument(path, "option", key, options[key]));
    }
  }
  if (positionals) {
    for (const key of Object.keys(positionals)) {
      const argument = compileArgument(
        path,
        "positional",
        key,
        positionals[key]
      );
      addPositional(command, argument);
    }
  }
  if (groups) {
    for (const key of Object.keys(groups)) addGroup(command, key, groups[key]);
  }
  if (spec.commands || spec.defaultCommand !== void 0) addCommands(command);
  if (parent) inheritOptions(command, parent);
  addBuiltIns(command);
  addOwnKeys(command);
  if (command.withRules.length + command.groups.length > 0) {
    checkRuleNames(command);
  }
  return command;
}
function createCommand(spec, parent, path, byDefault) {
  return {
    spec,
    parent,
    path,
    byDefault,
    gnu: spec.syntax === "gnu" || !!parent?.gnu,
    refusesRepeats: spec.repeats ? spec.repeats === "error" : !!parent?.refusesRepeats,
    builtInHelp: spec.help ?? parent?.builtInHelp ?? true,
    collects: spec.unknown === "collect" || byDefault && parent.collects,
    stopEarly: !!spec.stopEarly,
    version: spec.version ?? parent?.version,
    defaultCommand: spec.defaultCommand,
    spellings: createSpellings(),
    positionals: [],
    passthrough: parent?.passthrough,
    needed: 0,
    room: 0,
    openAfter: MAX_WORDS,
    commandKeys: void 0,
    children: void 0,
    defaultChild: void 0,
    arguments: parent?.arguments.slice() ?? [],
    groups: parent?.groups.slice() ?? [],
    withEnv: parent?.withEnv.slice() ?? [],
    withRules: parent?.withRules.slice() ?? [],
    withFreshDefault: parent?.withFreshDefault.slice() ?? [],
    blank: parent ? { ...parent.blank } : {}
  };
}
function placeOf({ path }, { role, key }) {
  return { path, role, key };
}
function checkKeyIsFree(command, owner) {
  const key = owner.key;
  if (key === "__proto__") {
    fail(placeOf(command, owner), "the key '__proto__' cannot be used");
  }
  if (owner.role === "option" && !command.parent) return;
  const other = findNamed(command, key);
  if (other) {
    fail(
      placeOf(command, owner),
      `its key is that of another ${other.role}, here or in a command above`
    );
  }
}
function addArgument(command, argument) {
  checkKeyIsFree(command, argument);
  argument.id = command.arguments.push(argument) - 1;
  if (argument.shape === "exit") return;
  const { kind, default: fallback } = argument;
  const fresh = typeof fallback === "function" || (fallback === void 0 ? isCollected(argument) : argument.shape !== "single");
  if (fresh) command.withFreshDefault.push(argument);
  if (fallback === void 0) {
    if (kind === "boolean") argument.default = false;
    if (kind === "count") argument.default = 0;
  }
  command.blank[argument.key] = fresh ? void 0 : argument.default;
  if (argument.env) command.withEnv.push(argument);
  if (argument.required || argument.requires || argument.conflicts || argument.requiredUnless || argument.requiredIf || argument.deprecated !== void 0 || kind === "count" && argument.min !== void 0) command.withRules.push(argument);
}
function addOption(command, option) {
  addArgument(command, option);
  if (option.kind === "version" && !command.version) {
    fail(placeOf(command, option), "it needs a 'version' in the spec");
  }
  option.once = command.refusesRepeats && option.kind !== "count" && !isCollected(option);
  if (option.short) addOwnSpelling(command, option, false, option.short);
  if (option.long) addOwnSpelling(command, option, true, option.long);
  if (!option.aliases) return;
  for (const alias of option.aliases) {
    addOwnSpelling(command, option, !isOneCharacter(alias), alias);
  }
}
function addOwnSpelling(command, option, long, name) {
  const taken = addSpelling(command.spellings, option, long, name);
  if (!taken) return;
  fail(
    placeOf(command, option),
    `${quote(spell(taken))} is already a spelling of ${quote(taken.option.key)}`
  );
}
function addPositional(command, positional) {
  const place = placeOf(command, positional);
  if (`${Number(positional.key) >>> 0}` === positional.key) {
    fail(place, "JavaScript reorders keys that look like integers");
  }
  addArgument(command, positional);
  if (positional.passthrough) {
    const other = command.passthrough;
    if (other && other !== command.parent?.passthrough) {
      fail(place, `${quote(other.key)} is already the 'passthrough'`);
    }
    if (command.stopEarly) {
      fail(place, "'passthrough' cannot be used with 'stopEarly'");
    }
    command.passthrough = positional;
    return;
  }
  const open = command.positionals.find(({ most }) => most === MAX_WORDS);
  const needs = needsOf(positional);
  if (positional.most === MAX_WORDS) {
    if (open) fail(place, `both it and ${quote(open.key)} have no upper limit`);
    command.openAfter = positional.required ? 0 : command.room + 1;
  } else if (open && !open.required) {
    command.openAfter += needs;
  }
  command.needed += needs;
  command.room += positional.most;
  command.positionals.push(positional);
}
function namedOrFail(command, place, field, key) {
  const named = findNamed(command, key);
  if (named) return named;
  const keys = [...command.arguments, ...command.groups].map(({ key: key2 }) => key2);
  const mistake = `'${field}' names ${quote(key)}, which is not declared`;
  fail(place, withSuggestion(mistake, key, keys));
}
function addGroup(command, key, spec) {
  const place = { path: command.path, role: "group", key };
  checkFields(place, GROUP_FIELDS, spec);
  checkKeyIsFree(command, place);
  if (!spec.members?.length) fail(place, "it has no 'members'");
  const multiple = !!(spec.multiple || spec.together);
  const members = spec.members.map((name, i) => {
    if (spec.members.indexOf(name) < i) {
      fail(place, `'members' names ${quote(name)} twice`);
    }
    const member = namedOrFail(command, place, "members", name);
    if (!multiple && member.role === "option" && member.kind === "boolean" && member.default === true) fail(place, `${quote(name)} defaults to true, but only one may be on`);
    return member;
  });
  command.groups.push({
    role: "group",
    key,
    members,
    required: !!spec.required,
    multiple,
    together: !!spec.together,
    requires: spec.requires,
    conflicts: spec.conflicts
  });
  command.blank[key] = void 0;
}
function addCommands(command) {
  const { commands = {}, defaultCommand } = command.spec;
  const [expected, isCommandName] = COMMAND_NAME;
  const keys = /* @__PURE__ */ new Map();
  for (const key of Object.keys(commands)) {
    const place = { path: [...command.path, key] };
    const child = commands[key];
    if (key === "__proto__") fail(place, "the key '__proto__' cannot be used");
    if (!isCommandName(key)) fail(place, `its name must be ${expected}`);
    if (!isRecord(child)) fail(place, "it must be an object");
    checkField(place, COMMAND_FIELDS, "aliases", child.aliases);
    checkField(place, COMMAND_FIELDS, "description", child.description);
    for (const name of [key, ...child.aliases ?? []]) {
      const other = keys.get(name);
      if (other) fail(place, `${quote(name)} already names ${quote(other)}`);
      keys.set(name, key);
    }
  }
  if (keys.size > 0) command.commandKeys = keys;
  if (defaultCommand !== void 0 && !Object.hasOwn(commands, defaultCommand)) {
    const mistake = `'defaultCommand' names ${quote(defaultCommand)}, which is not declared`;
    fail(command, withSuggestion(mistake, defaultCommand, keys.values()));
  }
}
function inheritOptions(command, parent) {
  for (const { option, long, name } of parent.spellings.all) {
    if (option.global || command.byDefault && !isBuiltIn(option)) {
      addSpelling(command.spellings, option, long, name);
    }
  }
}
function isBuiltIn(option) {
  return option.id < 0;
}
var builtIns;
function builtIn(kind) {
  builtIns ??= {
    help: createArgument("option", "help", "help"),
    version: createArgument("option", "version", "version")
  };
  return builtIns[kind];
}
function addBuiltIns(command) {
  if (command.builtInHelp) addBuiltIn(command, "help", "h");
  if (command.version) addBuiltIn(command, "version", "V");
}
function addBuiltIn({ spellings }, kind, short) {
  if (spellings.all.some(({ option }) => option.kind === kind)) return;
  addSpelling(spellings, builtIn(kind), false, short);
  addSpelling(spellings, builtIn(kind), true, kind);
}
function addOwnKeys(command) {
  const { path, parent } = command;
  if (parent || command.commandKeys) {
    addOwnKey(command, "command", parent && path.join(" "));
  }
  if (collectsAlong(command)) addOwnKey(command, "unknown", void 0);
}
function addOwnKey(command, key, value) {
  const other = findNamed(command, key);
  if (other) {
    fail(placeOf(command, other), `the result needs the key '${key}' itself`);
  }
  command.blank[key] = value;
}
function collectsAlong(command) {
  return command !== void 0 && (command.collects || collectsAlong(command.parent));
}
function checkRuleNames(command) {
  const { parent, withRules, groups } = command;
  for (const argument of withRules.slice(parent?.withRules.length)) {
    const { requiredUnless, requiredIf } = argument;
    checkNames(command, argument, "requires", argument.requires);
    checkNames(command, argument, "conflicts", argument.conflicts);
    checkNames(command, argument, "requiredUnless", requiredUnless);
    checkNames(
      command,
      argument,
      "requiredIf",
      requiredIf && Object.keys(requiredIf)
    );
  }
  for (const group of groups.slice(parent?.groups.length)) {
    checkNames(command, group, "requires", group.requires);
    checkNames(command, group, "conflicts", group.conflicts);
  }
}
function checkNames(command, owner, field, keys = []) {
  for (const key of keys) {
    namedOrFail(command, placeOf(command, owner), field, key);
  }
}

// engine/state.ts
function textsOf({ text, texts }) {
  return texts ?? (text === void 0 ? [] : [text]);
}
var NO_WORD = 1073741823;
var MAX_FAULTS = 20;
function isFatal(fault) {
  const code = fault?.code;
  return code === "unknown-option" || code === "ambiguous-option" || code === "unknown-command" || code === "too-long";
}
function isFull(faults, index) {
  return faults.length === MAX_FAULTS && faults[MAX_FAULTS - 1].index <= index;
}
function report(faults, fault) {
  if (isFatal(faults[0])) return;
  if (isFatal(fault)) faults.length = 0;
  if (isFull(faults, fault.index)) return;
  const before = faults.findLastIndex(({ index }) => index <= fault.index);
  faults.splice(before + 1, 0, fault);
  faults.length = Math.min(faults.length, MAX_FAULTS);
}
function createUse(argument, source, via, texts, negated = false, index = NO_WORD) {
  const text = texts[0];
  return {
    argument,
    source,
    via,
    negated,
    index,
    textIndex: index,
    text,
    texts
  };
}
function createParse(command, faults, warnings) {
  return {
    command,
    // Copying a prepared object is several times faster than building one.
    values: { ...command.blank },
    given: new Array(command.arguments.length),
    faults,
    warnings,
    computed: void 0
  };
}

// engine/read.ts
var MAX_BIGINT_LENGTH = 1e5;
function refuse(parse, use, index, text, why) {
  report(parse.faults, { code: "invalid-value", index, use, text, why });
}
function read(parse, use, index, text) {
  const { argument } = use;
  const { kind } = argument;
  if (kind === "string" && argument.allowed === void 0) return text;
  if (kind === "converter" || kind === "schema") {
    return readCustom(parse, use, index, text);
  }
  if (kind === "string") {
    return readChoice(argument, text) ?? refuse(parse, use, index, text, "choice");
  }
  if (kind === "boolean") {
    return readSwitch(text) ?? refuse(parse, use, index, text, "switch");
  }
  const value = readNumeric(argument, text);
  return typeof value === "string" ? refuse(parse, use, index, text, value) : value;
}
function readSwitch(text) {
  const word2 = text.toLowerCase();
  if (["true", "yes", "on", "1"].includes(word2)) return true;
  if (["false", "no", "off", "0"].includes(word2)) return false;
}
function readChoice(argument, text) {
  const choices = argument.allowed;
  if (choices.includes(text)) return text;
  if (!argument.ignoreCase) return void 0;
  const lower = text.toLowerCase();
  return choices.find((choice) => choice.toLowerCase() === lower);
}
function readNumeric(argument, text) {
  const { kind, allowed } = argument;
  let value;
  if (kind === "bigint") value = readBigint(text);
  else if (kind === "count") value = readDigits(text) ?? "count";
  else value = readDigits(text) ?? readNumber(text, kind === "integer");
  if (allowed?.includes(value) === false) return "choice";
  if (typeof value === "string") return value;
  return isInBounds(argument, value) ? value : "bounds";
}
function readDigits(text) {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return void 0;
    value = value * 10 + digit;
  }
  if (text === "") return void 0;
  return value > Number.MAX_SAFE_INTEGER ? "too-large" : value;
}
function splitSign(text) {
  const trimmed = text.trim();
  const rest = trimmed.replace(/^[+-]/, "");
  const separator = /^0x/i.test(rest) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g;
  return [trimmed[0] === "-", rest.replace(separator, "")];
}
function isWhole(digits) {
  return /^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits);
}
function hasFraction(decimal) {
  const [mantissa, exponent = 0] = decimal.split(/e/i);
  const [units, fraction = ""] = mantissa.split(".");
  const point = Math.max(units.length + Number(exponent), 0);
  return /[1-9]/.test((units + fraction).slice(point));
}
function readNumber(text, integer) {
  const [negative, rest] = splitSign(text);
  const whole = isWhole(rest);
  if (!whole && !/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(rest)) {
    return integer ? "integer" : "number";
  }
  const size = Number(rest);
  const limit = whole || integer ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  if (size > limit) return "too-large";
  if (integer && !whole && hasFraction(rest)) return "integer";
  return negative && (size > 0 || !integer) ? -size : size;
}
function readBigint(text) {
  const [negative, rest] = splitSign(text);
  if (!isWhole(rest)) return "integer";
  if (rest.length > MAX_BIGINT_LENGTH) return "too-large";
  return negative ? -BigInt(rest) : BigInt(rest);
}
function readCustom(parse, use, index, text) {
  const { argument } = use;
  const { kind, type } = argument;
  if (isFull(parse.faults, index)) return void 0;
  let result;
  try {
    if (kind === "converter") return type(text);
    result = type["~standard"].validate(text);
  } catch (thrown) {
    return refuse(parse, use, index, text, { thrown });
  }
  if ("then" in result) {
    result.then(void 0, () => {
    });
    const { path } = ownerOf(parse.command, argument);
    fail({ ...argument, path }, "its schema is asynchronous");
  }
  if (!result.issues) return result.value;
  return refuse(parse, use, index, text, { issues: result.issues });
}
function ownerOf(command, argument) {
  const { parent } = command;
  return parent?.arguments.includes(argument) ? ownerOf(parent, argument) : command;
}

// engine/convert.ts
function convert(matches, warnings) {
  const { command, faults, uses, unknown } = matches;
  const parse = createParse(command, faults, warnings);
  for (let i = 0; i < uses.length; i++) apply(parse, uses[i]);
  if (collectsAlong(command)) {
    parse.values.unknown = unknown.map(({ text }) => text);
  }
  return parse;
}
function apply(parse, use) {
  const { argument } = use;
  const { id, key, shape } = argument;
  if (shape === "exit") return;
  const again = parse.given[id] !== void 0;
  parse.given[id] = use;
  if (again && argument.once) {
    report(parse.faults, { code: "repeated-option", index: use.index, use });
  }
  if (use.negated) {
    parse.values[key] = negatedValue(argument);
  } else if (shape === "single") {
    parse.values[key] = readSingle(parse, use, again);
  } else if (shape === "map") {
    if (!again) parse.values[key] = {};
    addPairs(parse, use);
  } else {
    addItems(parse, use, again);
  }
}
function addItems(parse, use, again) {
  const { key, shape, multiple, role } = use.argument;
  const items = readItems(parse, use);
  const added = shape === "tuples" ? [items] : items;
  if (again && (multiple || role === "positional")) {
    const list = parse.values[key];
    for (let i = 0; i < added.length; i++) list.push(added[i]);
  } else {
    parse.values[key] = added;
  }
}
function negatedValue({ kind, shape, arity, multiple }) {
  if (shape === "map") return {};
  if (multiple || Array.isArray(arity)) return [];
  return kind === "count" ? 0 : false;
}
function readSingle(parse, use, again) {
  const { argument, text } = use;
  if (text !== void 0) return read(parse, use, use.textIndex, text);
  if (argument.kind === "boolean") return true;
  return argument.kind === "count" ? countUp(parse, use, again) : argument.implicit;
}
function countUp(parse, use, again) {
  const { argument } = use;
  const from = again ? parse.values[argument.key] : defaultOf(parse, argument);
  const before = from ?? 0;
  const { max = Number.MAX_SAFE_INTEGER } = argument;
  if (before + 1 > max && (before <= max || !again)) {
    const why = argument.max === void 0 ? "too-large" : "bounds";
    refuse(parse, use, use.index, `${before + 1}`, why);
  }
  return before + 1;
}
function split({ delimiter }, text) {
  if (delimiter === void 0) return [text];
  return text === "" ? [] : text.split(delimiter);
}
function indexOfText({ textIndex }, i) {
  return Math.min(textIndex + i, NO_WORD);
}
function readItems(parse, use) {
  const { argument } = use;
  const texts = textsOf(use);
  const { kind, allowed, delimiter, implicit } = argument;
  if (texts.length === 0) {
    return implicit === void 0 ? [] : [implicit].flat();
  }
  if (kind === "string" && !allowed && !delimiter) return texts;
  const items = [];
  for (let i = 0; i < texts.length; i++) {
    for (const text of split(argument, texts[i])) {
      items.push(read(parse, use, indexOfText(use, i), text));
    }
  }
  return items;
}
function addPairs(parse, use) {
  for (const text of textsOf(use)) {
    for (const pair of split(use.argument, text)) {
      const equals = pair.indexOf("=");
      if (equals < 1) refuse(parse, use, use.textIndex, pair, "pair");
      else addEntry(parse, use, pair.slice(0, equals), pair.slice(equals + 1));
    }
  }
}
function addEntry(parse, use, key, text) {
  Object.defineProperty(parse.values[use.argument.key], key, {
    value: read(parse, use, use.textIndex, text),
    enumerable: true,
    writable: true,
    configurable: true
  });
}
function defaultOf(parse, argument) {
  const { default: value, shape } = argument;
  if (typeof value === "function") {
    const computed = parse.computed ??= /* @__PURE__ */ new Map();
    if (!computed.has(argument)) computed.set(argument, value());
    return computed.get(argument);
  }
  if (value === void 0) {
    return isCollected(argument) ? shape === "map" ? {} : [] : void 0;
  }
  if (!value || shape === "single") return value;
  if (shape === "map") return { ...value };
  const list = value;
  return shape === "list" ? [...list] : list.map((tuple) => [...tuple]);
}

// host/host.ts
var host = globalThis;
function programArgs() {
  if (host.Deno) return host.Deno.args;
  return host.process?.argv.slice(host.process._eval ? 1 : 2) ?? [];
}
function programPath() {
  const { Deno: deno, process: node } = host;
  if (deno?.build.standalone) return deno.execPath();
  if (deno) return decodeURIComponent(new URL(deno.mainModule).pathname);
  const script = node?.argv[1];
  const compiled = /^(\/\$bunfs|B:.~BUN)/.test(script ?? "");
  return (compiled || node?._eval ? void 0 : script) ?? node?.execPath ?? "";
}
function programName() {
  let path = "";
  try {
    path = programPath();
  } catch {
  }
  return path.split(/[\\/]/).pop().replace(/(?<=.)\.[^.]*$/, "") || "program";
}
function canReadEnv(variable) {
  return !host.Deno || host.Deno.permissions.querySync({ name: "env", variable }).state === "granted";
}
function readEnv(name) {
  const text = host.Deno ? host.Deno.env.get(name) : host.process?.env[name];
  return typeof text === "string" ? text : void 0;
}
function readColorEnv(name) {
  if (canReadEnv(name)) return readEnv(name);
  const deno = host.Deno;
  if (name === "NO_COLOR") return deno.noColor ? "1" : void 0;
  const [major, minor] = deno.version.deno.split(".").map(Number);
  const open = name === "FORCE_COLOR" && major * 1e3 + minor >= 2009;
  return open ? readEnv(name) : void 0;
}
function isTerminal(stream) {
  return host.Deno?.[stream].isTerminal() ?? !!host.process?.[stream].isTTY;
}
function wantsColor(stream, env) {
  const read2 = (name) => env?.[name] ?? readColorEnv(name);
  const forced = read2("FORCE_COLOR");
  if (forced) return forced !== "0" && forced !== "false";
  return !read2("NO_COLOR") && read2("TERM") !== "dumb" && isTerminal(stream);
}
function terminalWidth(stream) {
  if (!isTerminal(stream)) return void 0;
  const size = host.Deno?.consoleSize() ?? host.process[stream];
  return size.columns || void 0;
}
function writeAll(stream, text, write) {
  let bytes = new TextEncoder().encode(text);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(write(bytes));
    } catch (error) {
      const { code, name, message } = error;
      if (code === "EAGAIN" || name === "WouldBlock") {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        continue;
      }
      if (code === "EPIPE" || name === "BrokenPipe" || stream === "stderr") {
        return;
      }
      print("stderr", `error: cannot write the output: ${message}
`);
      exit(1, error);
    }
  }
}
function print(stream, text) {
  const { Deno: deno, process: node } = host;
  if (deno) {
    return writeAll(stream, text, (bytes) => deno[stream].writeSync(bytes));
  }
  if (!node) {
    return console[stream === "stdout" ? "log" : "error"](text.trimEnd());
  }
  const fs = node.getBuiltinModule?.("node:fs");
  if (fs && !isTerminal(stream)) {
    const descriptor = stream === "stdout" ? 1 : 2;
    return writeAll(stream, text, (bytes) => fs.writeSync(descriptor, bytes));
  }
  node[stream]._handle?.setBlocking?.(true);
  node[stream].write(text);
}
function exit(code, reason) {
  (host.Deno ?? host.process)?.exit(code);
  throw reason;
}

// spec/peek.ts
function spellingsOf2(key, spec) {
  const { short, long } = mainNames(key, spec);
  const aliases = Array.isArray(spec.aliases) ? spec.aliases : [];
  return [
    ...short ? [`-${short}`] : [],
    ...long ? [`--${long}`] : [],
    ...aliases.map((name) => spell({ name, long: !isOneCharacter(`${name}`) }))
  ];
}
function peek(root) {
  const found = [];
  const specs = /* @__PURE__ */ new Map([[root, { path: [], shown: true }]]);
  for (const [{ options, positionals, commands }, { path, shown }] of specs) {
    for (const entries of [options, positionals]) {
      for (const [key, spec] of Object.entries(entries ?? {})) {
        if (!spec) continue;
        const spellings = entries === options ? spellingsOf2(key, spec) : [];
        found.push({ path, key, spellings, shown: shown && !spec.hidden });
      }
    }
    for (const [key, spec] of Object.entries(commands ?? {})) {
      if (!spec || specs.has(spec)) continue;
      specs.set(spec, { path: [...path, key], shown: shown && !spec.hidden });
    }
  }
  return found;
}

// spec/usage.ts
function lineOf(command) {
  return command.parent ? [...lineOf(command.parent), command] : [command];
}
function nameOf(command) {
  return lineOf(command)[0].spec.name ?? echo(programName());
}
function titleOf(command) {
  return [nameOf(command), ...command.path].join(" ");
}
function shownCommands({ spec }) {
  const commands = spec.commands ?? {};
  return Object.keys(commands).filter((key) => !commands[key].hidden);
}
function requiresCommand({ commandKeys, spec }) {
  return commandKeys !== void 0 && spec.commandRequired !== false && spec.defaultCommand === void 0;
}
function valueNameOf({ valueName, map, long, key }) {
  if (valueName) return valueName;
  if (map) return "KEY=VALUE";
  return (long || kebabCase(key)).replaceAll("-", "_").toUpperCase();
}
function placeholderOf(argument, optional = false) {
  const { arity, most } = argument;
  const name = valueNameOf(argument);
  const enclose = (text) => optional ? `[${text}]` : `<${text}>`;
  if (typeof arity === "number") {
    const names = name.split(" ");
    if (names.length === arity) return names.map(enclose).join(" ");
    if (arity <= 3) return Array(arity).fill(enclose(name)).join(" ");
  }
  return enclose(name) + (most > 1 ? "..." : "");
}
function valuesOf(option, long) {
  if (option.most === 0) return option.kind === "count" ? "..." : "";
  if (option.implicit !== void 0) {
    return `[${long ? "=" : ""}${placeholderOf(option)}]`;
  }
  return ` ${placeholderOf(option, option.fewest === 0)}`;
}
function spellingOf(command, option) {
  const spelling = bestSpelling(command.spellings, option);
  return spelling ? spell(spelling) : spellingOf(command.parent, option);
}
function labelOf(command, argument) {
  return argument.role === "option" ? spellingOf(command, argument) : `<${valueNameOf(argument)}>`;
}
function positionalSyntax(positional) {
  const { passthrough, required } = positional;
  if (!passthrough) return placeholderOf(positional, !required);
  const words = `-- ${placeholderOf(positional)}`;
  return required ? words : `[${words}]`;
}
function memberSyntax(command, named) {
  if (named.role === "group") return groupSyntax(command, named);
  if (named.role === "positional") return valueNameOf(named);
  const typed = spellingOf(command, named);
  return typed + valuesOf(named, typed.startsWith("--"));
}
function isShown(named) {
  return named.role === "group" ? named.members.some(isShown) : !named.hidden;
}
function groupSyntax(command, group) {
  const members = group.members.filter(isShown).map((member) => memberSyntax(command, member));
  if (members.length === 1 && members[0][0] === "-") return members[0];
  if (group.together) return `<${members.join(" ")}>`;
  return `<${members.join("|")}>${group.multiple ? "..." : ""}`;
}
function ownSyntax(command) {
  const { parent, positionals } = command;
  const groups = command.groups.slice(parent?.groups.length).filter((group) => group.required && isShown(group));
  const placed = (group) => positionals.find((positional) => group.members.includes(positional));
  const grouped = (positional) => groups.some((group) => group.members.includes(positional));
  return [
    ...command.arguments.slice(parent?.arguments.length).filter((it) => it.role === "option" && it.required && !it.hidden).map((option) => memberSyntax(command, option)),
    ...groups.filter((group) => !placed(group)).map((group) => groupSyntax(command, group)),
    // A group that holds a positional stands in that positional's place.
    ...positionals.flatMap(
      (positional) => grouped(positional) ? groups.filter((group) => placed(group) === positional).map((group) => groupSyntax(command, group)) : positional.hidden ? [] : [positionalSyntax(positional)]
    )
  ];
}
function callOf(command, between) {
  const { parent, path } = command;
  if (!parent) return [nameOf(command)];
  return [...callOf(parent, between), ...between(parent), path.at(-1)];
}
function usageOf(command) {
  const { spec, spellings, passthrough } = command;
  if (spec.usage) return spec.usage.replace(/^\s*usage:/i, "").trim();
  const words = callOf(command, ownSyntax);
  if (spellings.all.some(({ option }) => !option.hidden && !option.required)) {
    words.push("[OPTIONS]");
  }
  words.push(...ownSyntax(command));
  if (requiresCommand(command)) words.push("<COMMAND>");
  else if (shownCommands(command).length > 0) words.push("[COMMAND]");
  if (passthrough && !passthrough.hidden) {
    words.push(positionalSyntax(passthrough));
  }
  return words.join(" ");
}
function helpCommandOf(command) {
  const help = command.spellings.all.find(({ option }) => option.kind === "help" && !option.hidden);
  if (!help) return void 0;
  const words = callOf(
    command,
    ({ positionals }) => positionals.filter(({ required }) => required).map(positionalSyntax)
  );
  return [...words, spellingOf(command, help.option)].join(" ");
}

// engine/rules.ts
function isOff({ argument: { kind }, negated, text }) {
  if (negated || text === void 0) return negated;
  if (kind === "boolean") return readSwitch(text) === false;
  return kind === "count" && /^0+$/.test(text);
}
function onBy(given, named, except) {
  if (named.role !== "group") {
    const use = given[named.id];
    return use && use !== except && !isOff(use) ? use : void 0;
  }
  for (const member of named.members) {
    const use = onBy(given, member, except);
    if (use) return use;
  }
}
function argumentsOf(named) {
  return named.role === "group" ? named.members.flatMap(argumentsOf) : [named];
}
function rivalsOf(command, argument) {
  const holds = (named) => argumentsOf(named).includes(argument);
  const rivals = [];
  for (const named of [...command.withRules, ...command.groups]) {
    for (const key of named.conflicts ?? []) {
      const other = findNamed(command, key);
      if (holds(named)) rivals.push(other);
      if (holds(other)) rivals.push(named);
    }
    if (named.role === "group" && !named.multiple && holds(named)) {
      rivals.push(...named.members.filter((member) => !holds(member)));
    }
  }
  return rivals.flatMap(argumentsOf).filter((rival) => rival !== argument);
}
function valueOf(parse, named) {
  if (named.role !== "group") {
    const given = parse.given[named.id] !== void 0;
    return given ? parse.values[named.key] : defaultOf(parse, named);
  }
  const on = [];
  for (const member of named.members) {
    if (onBy(parse.given, member)) on.push(member.key);
  }
  return named.multiple ? on : on[0];
}
function isSame(a, b) {
  if (Object.is(a, b)) return true;
  const isPlain = (value) => isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  const alike = Array.isArray(a) ? Array.isArray(b) : isPlain(a) && isPlain(b);
  if (!alike) return false;
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(
    ([key, value]) => Object.hasOwn(b, key) && isSame(value, b[key])
  );
}
function checkRules(parse) {
  const { withRules, groups } = parse.command;
  if (requiresCommand(parse.command)) {
    report(parse.faults, { code: "missing-command", index: NO_WORD });
  }
  for (let i = 0; i < withRules.length; i++) {
    checkArgument(parse, withRules[i]);
  }
  for (let i = 0; i < groups.length; i++) checkGroup(parse, groups[i]);
}
function settle(parse) {
  const { command: { withFreshDefault, groups }, given, values } = parse;
  for (let i = 0; i < withFreshDefault.length; i++) {
    const argument = withFreshDefault[i];
    if (!given[argument.id]) values[argument.key] = defaultOf(parse, argument);
  }
  for (const group of groups) values[group.key] = valueOf(parse, group);
}
function checkArgument(parse, argument) {
  const { command, given } = parse;
  const { required, requiredUnless, requiredIf } = argument;
  const use = given[argument.id];
  if (use) {
    if (argument.kind === "count") checkCount(parse, use);
    checkRelations(parse, argument);
  } else if (required) {
    demand(parse, argument, { rule: "required" });
  } else if (requiredUnless?.every((key) => !onBy(given, findNamed(command, key)))) {
    demand(parse, argument, { rule: "requiredUnless" });
  } else if (requiredIf && hasValues(parse, requiredIf)) {
    demand(parse, argument, { rule: "requiredIf" });
  }
}
function checkCount(parse, use) {
  const { key, min = 0 } = use.argument;
  const count = parse.values[key];
  if (use.text === void 0 && count < min) {
    refuse(parse, use, use.index, `${count}`, "bounds");
  }
}
function hasValues(parse, wanted) {
  return Object.entries(wanted).every(
    ([key, value]) => isSame(valueOf(parse, findNamed(parse.command, key)), value)
  );
}
function checkGroup(parse, group) {
  const first = onBy(parse.given, group);
  if (!first) {
    if (group.required) demand(parse, group, { rule: "required" });
    return;
  }
  let chosen;
  for (const member of group.members) {
    const use = onBy(parse.given, member);
    if (use && chosen && !group.multiple) conflict(parse, chosen, use);
    if (!use && group.together) {
      demand(parse, member, { rule: "requires", by: first });
    }
    chosen ??= use;
  }
  checkRelations(parse, group);
}
function checkRelations(parse, named) {
  const { command, given } = parse;
  const by = (named.requires || named.conflicts) && onBy(given, named);
  if (!by) return;
  for (const key of named.requires ?? []) {
    const wanted = findNamed(command, key);
    if (!onBy(given, wanted)) demand(parse, wanted, { rule: "requires", by });
  }
  for (const key of named.conflicts ?? []) {
    const other = findNamed(command, key);
    for (const argument of argumentsOf(named)) {
      const use = onBy(given, argument);
      const rival = use && onBy(given, other, use);
      if (rival) conflict(parse, use, rival);
    }
  }
}
function demand({ faults }, wanted, demand2) {
  if (faults.some((fault) => "wanted" in fault && fault.wanted === wanted)) {
    return;
  }
  report(faults, { code: "missing-required", index: NO_WORD, wanted, demand: demand2 });
}
function conflict({ faults }, a, b) {
  const known = a === b || faults.some(
    (fault) => "uses" in fault && fault.uses.includes(a) && fault.uses.includes(b)
  );
  if (known) return;
  const uses = a.index <= b.index ? [a, b] : [b, a];
  report(faults, { code: "conflict", index: NO_WORD, uses });
}

// engine/fill.ts
function fill(parse, { env, config }) {
  if (parse.command.withEnv.length > 0) fillFromEnv(parse, env);
  if (config === void 0) return;
  fillFromConfig(
    parse,
    typeof config === "function" ? config(valuesSoFar(parse)) : config
  );
}
function isOverruled({ command, given }, use) {
  const isStronger = (other) => !!other && other.source !== use.source;
  return isStronger(given[use.argument.id]) || !isOff(use) && rivalsOf(command, use.argument).some(
    (rival) => isStronger(onBy(given, rival))
  );
}
function fillFromEnv(parse, env) {
  const unreadable = /* @__PURE__ */ new Set();
  for (const argument of parse.command.withEnv) {
    const name = argument.env;
    if (parse.given[argument.id]) continue;
    let text;
    if (env) text = Object.hasOwn(env, name) ? env[name] : void 0;
    else if (canReadEnv(name)) text = readEnv(name);
    else unreadable.add(name);
    if (text === void 0 || text === null || text === "") continue;
    const use = createUse(argument, "env", name, [`${text}`]);
    if (!isOverruled(parse, use)) apply(parse, use);
  }
  if (unreadable.size > 0) {
    parse.warnings.push(
      `the environment was not read; to allow it, run with --allow-env=${[...unreadable].join(",")}`
    );
  }
}
function valuesSoFar(parse) {
  const { command, faults, given } = parse;
  const values = { ...parse.values };
  for (const argument of command.arguments) {
    const bad = faults.some(
      (it) => "use" in it && it.use.argument === argument
    );
    if (argument.shape === "exit" || given[argument.id] && !bad) continue;
    const get = () => defaultOf(parse, argument);
    if (typeof argument.default !== "function") values[argument.key] = get();
    else Object.defineProperty(values, argument.key, { get });
  }
  for (const group of command.groups) values[group.key] = valueOf(parse, group);
  return values;
}
function isPlainRecord(value) {
  return isRecord(value) && !(Symbol.iterator in value || value instanceof Date);
}
function fillFromConfig(parse, config) {
  if (config === void 0 || config === null) return;
  if (config instanceof Promise) {
    throw new TypeError("'config' must be an object, not a promise of one");
  }
  if (!isPlainRecord(config)) {
    return report(parse.faults, { code: "invalid-config", index: NO_WORD });
  }
  const strays = [];
  for (const [name, value] of Object.entries(config)) {
    const argument = findConfigured(parse.command, name);
    if (!argument) strays.push(name);
    else if (value !== null && value !== void 0) {
      applyConfigured(parse, argument, name, value);
    }
  }
  if (strays.length > 0) warnOfStrays(parse, strays);
}
function warnOfStrays({ command, warnings }, names) {
  const namesOf = ({ key, spellings }) => [key, ...spellings.filter(isLong).map((typed) => typed.slice(2))];
  const tree = peek(lineOf(command)[0].spec);
  const declared = new Set(tree.flatMap(namesOf));
  const shown = tree.filter(({ shown: shown2 }) => shown2).flatMap(namesOf);
  for (const name of names.filter((it) => !declared.has(it))) {
    warnings.push(
      withSuggestion(`unknown config key ${quote(name)}`, name, shown)
    );
  }
}
function findConfigured(command, name) {
  let found = command.arguments.find(({ key }) => key === name);
  for (let at = command; at && !found; at = at.parent) {
    found = findSpelling(at.spellings, true, name)?.option;
  }
  return found?.shape === "exit" ? void 0 : found;
}
function isScalar(value) {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}
function configuredTexts(argument, value) {
  const { shape, arity, multiple, fewest, most } = argument;
  if (shape === "single") return isScalar(value) ? [[`${value}`]] : void 0;
  const list = Array.isArray(value) ? value : [value];
  const uses = shape === "tuples" && list.every(Array.isArray) ? list : [list];
  const joined = shape === "list" && multiple;
  const fits = ({ length }) => !arity || length >= fewest && (joined || length <= most);
  return uses.every((items) => items.every(isScalar) && fits(items)) ? uses.map((items) => items.map(String)) : void 0;
}
function applyConfigured(parse, argument, name, value) {
  const { shape, negates, id, key } = argument;
  const useOf = (texts, negated2) => createUse(argument, "config", name, texts, negated2);
  const negated = value === false && negates;
  const whole = useOf(isScalar(value) && !negated ? [`${value}`] : [], negated);
  if (isOverruled(parse, whole)) return;
  parse.given[id] = void 0;
  if (negated) return apply(parse, whole);
  if (shape === "map") {
    const entries = isPlainRecord(value) ? Object.entries(value) : void 0;
    if (entries?.every(([entry, item]) => entry !== "" && isScalar(item))) {
      apply(parse, whole);
      for (const [entry, item] of entries) {
        addEntry(parse, whole, entry, `${item}`);
      }
      return;
    }
  } else if (Array.isArray(value) && value.length === 0 && argument.multiple) {
    parse.given[id] = whole;
    parse.values[key] = [];
    return;
  } else {
    const uses = configuredTexts(argument, value);
    if (uses) return uses.forEach((texts) => apply(parse, useOf(texts)));
  }
  parse.given[id] = whole;
  refuse(parse, whole, NO_WORD, "", "shape");
}

// spec/compile.ts
var roots;
function compile(spec) {
  const known = (roots ??= /* @__PURE__ */ new WeakMap()).get(spec);
  if (known) return known;
  const root = compileCommand(spec, void 0, [], false);
  roots.set(spec, known === null ? root : null);
  return root;
}
function childOf(parent, key) {
  const children = parent.children ??= /* @__PURE__ */ new Map();
  if (!children.has(key)) children.set(key, compileChild(parent, key, false));
  return children.get(key);
}
function defaultChildOf(parent) {
  return parent.defaultChild ??= compileChild(
    parent,
    parent.defaultCommand,
    true
  );
}
function withDefaults(command) {
  if (command.defaultCommand === void 0) return [command];
  return [command, ...withDefaults(defaultChildOf(command))];
}
function commandAt(spec, path = "") {
  let command = compile(spec);
  for (const name of path.split(" ").filter(Boolean)) {
    const key = command.commandKeys?.get(name);
    if (key === void 0) {
      throw new RangeError(`'command': there is no command ${quote(path)}`);
    }
    command = childOf(command, key);
  }
  return command;
}
function treeOf(command) {
  const keys = Object.keys(command.spec.commands ?? {});
  return [command, ...keys.flatMap((key) => treeOf(childOf(command, key)))];
}
function compileChild(parent, key, byDefault) {
  const spec = parent.spec.commands[key];
  return compileCommand(spec, parent, [...parent.path, key], byDefault);
}

// engine/deal.ts
function shareOf(positional, left, reserved) {
  return Math.min(
    positional.most,
    left,
    Math.max(needsOf(positional), left - reserved)
  );
}
function positionalUse(argument, args, start, end) {
  return createUse(
    argument,
    "cli",
    void 0,
    args.slice(start, end),
    false,
    start
  );
}
function deal({ args, command, runs, count, uses, faults }) {
  let left = count;
  let reserved = command.needed;
  let run2 = 0;
  let start = runs[0].start;
  for (let i = 0; left > 0; i++) {
    const positional = command.positionals[i];
    reserved -= needsOf(positional);
    const got = shareOf(positional, left, reserved);
    left -= got;
    for (let wanted = got; wanted > 0; ) {
      if (start === runs[run2].end) start = runs[++run2].start;
      const end = Math.min(runs[run2].end, start + wanted);
      uses.push(positionalUse(positional, args, start, end));
      wanted -= end - start;
      start = end;
    }
    if (got > 0 && got < positional.fewest) {
      const use = uses.at(-1);
      report(faults, { code: "missing-value", index: start - 1, use, got });
    }
  }
}

// engine/forms.ts
function findNegated(command, word2) {
  if (!word2.startsWith("--no-")) return void 0;
  const spelling = findLongAt(command.spellings, word2, "--no-".length);
  return spelling && isNegatable(spelling) ? spelling : void 0;
}
function findByPrefix(command, typed) {
  const { spellings } = command;
  const forms = [];
  if (!command.gnu || typed === "--") return forms;
  for (const negated of typed.startsWith("--no-") ? [false, true] : [false]) {
    const prefix = typed.slice(negated ? 5 : 2);
    for (const spelling of spellings.all) {
      if (!spelling.long || !spelling.name.startsWith(prefix)) continue;
      if (negated && !hasNegation(spellings, spelling)) continue;
      const known = forms.some(
        (form) => form.spelling.option === spelling.option && form.negated === negated
      );
      if (!known) forms.push({ spelling, negated });
    }
  }
  return forms;
}
function findLong(command, word2) {
  const exact = findLongAt(command.spellings, word2, 2);
  const spelling = exact ?? findNegated(command, word2);
  return spelling ? [{ spelling, negated: !exact }] : findByPrefix(command, word2.slice(0, nameEnd(word2)));
}
function findMistyped(command, word2) {
  const { spellings } = command;
  const name = word2.slice(0, nameEnd(word2)).replace(/^[–—][-–—]?/, "");
  const exact = findSpelling(spellings, false, name) ?? findSpelling(spellings, true, name);
  const spelling = exact ?? findNegated(command, `--${name}`);
  return spelling && { spelling, negated: !exact };
}
function isNumber(command, word2) {
  const digit = firstDigit(word2);
  return digit !== void 0 && !command.gnu && findShortAt(command.spellings, word2, digit) === void 0;
}
function isValueLike(command, word2) {
  return !isDashed(word2) || isNumber(command, word2) || isPhrase(word2) && findShortAt(command.spellings, word2, 1) === void 0;
}
function asksForHelp(command, word2) {
  const long = isLong(word2);
  const spelling = findSpelling(
    command.spellings,
    long,
    word2.slice(long ? 2 : 1)
  );
  const kind = spelling?.option.kind;
  return kind === "help" || kind === "version";
}
function lastOptionOf(command, word2 = "") {
  if (!isDashed(word2)) return void 0;
  if (isLong(word2)) {
    const [form] = findLong(command, word2);
    return form && { ...form, bare: nameEnd(word2) === word2.length };
  }
  for (let at = 1; ; ) {
    const spelling = findShortAt(command.spellings, word2, at);
    if (!spelling) return void 0;
    at += spelling.name.length;
    const bare = at === word2.length;
    if (bare || spelling.option.most > 0 || hasEquals(word2, at)) {
      return { spelling, negated: false, bare };
    }
  }
}

// engine/match.ts
function match(args, root) {
  const matches = matchSoFar(args, root);
  matches.exit ??= matches.help;
  while (!matches.exit && enterDefault(matches, args.length)) ;
  dealWords(matches);
  return matches;
}
function matchSoFar(args, root) {
  const matches = {
    args,
    command: root,
    entries: [],
    uses: [],
    faults: [],
    unknown: [],
    exit: void 0,
    mode: "options",
    help: void 0,
    runs: [],
    count: 0,
    open: void 0
  };
  if (!checkWords(args)) {
    report(matches.faults, { code: "too-long", index: MAX_WORDS });
    return matches;
  }
  let index = 0;
  while (index < args.length && matches.exit === void 0) {
    const word2 = args[index];
    if (matches.mode !== "options" || !isDashed(word2)) {
      index = matchPlain(matches, index, word2);
    } else if (isLong(word2)) {
      index = matchLong(matches, index, word2);
    } else {
      index = matchCluster(matches, index, word2);
    }
  }
  return matches;
}
function matchLong(matches, index, word2) {
  const { command } = matches;
  const exact = findLongAt(command.spellings, word2, 2);
  if (exact) {
    return takeOption(matches, exact, false, index, 2 + exact.name.length);
  }
  if (word2 === END_OF_OPTIONS) return endOptions(matches, index);
  const end = nameEnd(word2);
  const negated = findNegated(command, word2);
  if (negated) return takeOption(matches, negated, true, index, end);
  const typed = word2.slice(0, end);
  const [form, rival] = findByPrefix(command, typed);
  if (rival) {
    report(matches.faults, { code: "ambiguous-option", index, command, typed });
    return index + 1;
  }
  if (form) return takeOption(matches, form.spelling, form.negated, index, end);
  if (enterDefault(matches, index)) return index;
  return refuseOption(matches, index, typed, word2);
}
function matchCluster(matches, index, word2) {
  if (isNumber(matches.command, word2)) return matchPlain(matches, index, word2);
  let at = 1;
  while (at < word2.length && matches.exit === void 0) {
    const { spellings, gnu } = matches.command;
    const spelling = findShortAt(spellings, word2, at);
    if (spelling === void 0) {
      if (enterDefault(matches, index)) continue;
      const typed = `-${word2.slice(at, letterEnd(word2, at))}`;
      return refuseOption(matches, index, typed, `-${word2.slice(at)}`);
    }
    at += spelling.name.length;
    if (spelling.option.most > 0 || hasEquals(word2, at) && !gnu) {
      return takeOption(matches, spelling, false, index, at);
    }
    takeOption(matches, spelling, false, index, word2.length);
  }
  return index + 1;
}
function refuseOption(matches, index, typed, text) {
  const { command, faults, unknown } = matches;
  if (command.collects) unknown.push({ kind: "option", index, text });
  else report(faults, { code: "unknown-option", index, command, typed });
  return index + 1;
}
function takeOption(matches, via, negated, index, end) {
  const { args, command, faults } = matches;
  const { option: argument, long } = via;
  const word2 = args[index];
  const attached = end < word2.length;
  const equals = attached && (long || hasEquals(word2, end) && !command.gnu);
  const use = {
    argument,
    source: "cli",
    via,
    negated,
    index,
    textIndex: attached ? index : index + 1,
    text: attached ? word2.slice(equals ? end + 1 : end) : void 0,
    texts: void 0
  };
  matches.uses.push(use);
  let next = index + 1;
  if (negated || argument.shape === "exit") {
    if (attached) report(faults, { code: "unexpected-value", index, use });
    else if (!negated) matches.exit = use;
    return next;
  }
  const { fewest, most } = argument;
  let got = attached ? 1 : 0;
  const limit = equals || argument.implicit !== void 0 ? got : most;
  for (; got < limit && next < args.length; got++, next++) {
    const value = args[next];
    if (isDashed(value) && !takesDashed(command, argument, value, got)) break;
    if (got === 0) use.text = value;
    else (use.texts ??= [use.text]).push(value);
  }
  if (got < limit && next === args.length) matches.open = use;
  if (got >= fewest) return next;
  return refuseValue(matches, use, got, next, equals ? void 0 : args[next]);
}
function takesDashed(command, option, word2, got) {
  return option.hyphenValues || command.gnu ? got < option.fewest || word2 !== END_OF_OPTIONS : isValueLike(command, word2);
}
function refuseValue(matches, use, got, next, refused) {
  const { index } = use;
  report(matches.faults, { code: "missing-value", index, use, got, refused });
  const stillRead = refused === void 0 || refused === END_OF_OPTIONS || asksForHelp(matches.command, refused);
  return stillRead ? next : next + 1;
}
function endOptions(matches, index) {
  matches.mode = "after-dashes";
  if (matches.help) return index + 1;
  const last = withDefaults(matches.command).at(-1);
  if (!last.passthrough) return index + 1;
  while (enterDefault(matches, index)) ;
  const { args, uses } = matches;
  if (index + 1 < args.length) {
    uses.push(positionalUse(last.passthrough, args, index + 1, args.length));
  }
  return args.length;
}
function expectsCommand(matches) {
  const { command, count } = matches;
  if (command.commandKeys === void 0) return false;
  return matches.help !== void 0 || matches.mode === "options" && count >= command.needed && count < command.openAfter;
}
function matchPlain(matches, index, word2) {
  const { command } = matches;
  if (matches.mode === "options" && hasTypographicDash(word2) && findMistyped(command, word2)) return refuseOption(matches, index, word2.slice(0, nameEnd(word2)), word2);
  if (expectsCommand(matches)) {
    const key = command.commandKeys.get(word2);
    if (key !== void 0) {
      enter(matches, childOf(command, key), index);
      return index + 1;
    }
    if (word2 === "help" && command.builtInHelp) {
      matches.help ??= createUse(
        builtIn("help"),
        "cli",
        void 0,
        [],
        false,
        index
      );
      return index + 1;
    }
  }
  if (matches.help) return refuseCommand(matches, command, index);
  if (command.stopEarly && matches.mode === "options") {
    if (matches.count < command.room || command.defaultCommand === void 0) {
      matches.mode = "stopped-early";
    }
  }
  if (matches.count < command.room) return takePositionals(matches, index);
  if (enterDefault(matches, index)) return index;
  return refuseSurplus(matches, index);
}
function takePositionals(matches, start) {
  const { args, command } = matches;
  const limit = Math.min(args.length, start + command.room - matches.count);
  let end = matches.mode === "options" ? start + 1 : limit;
  if (command.commandKeys === void 0) {
    while (end < limit && !isDashed(args[end]) && !hasTypographicDash(args[end])) end++;
  }
  matches.runs.push({ start, end });
  matches.count += end - start;
  return end;
}
function refuseSurplus(matches, index) {
  const { command, entries } = matches;
  const entered = command.byDefault && !command.collects && entries.find((entry) => entry.index === index);
  if (entered) return refuseCommand(matches, entered.command.parent, index);
  if (command.collects ? requiresCommand(command) : command.commandKeys) {
    return refuseCommand(matches, command, index);
  }
  if (command.collects) {
    const text = matches.args[index];
    matches.unknown.push({ kind: "positional", index, text });
  } else {
    report(matches.faults, { code: "unexpected-argument", index });
  }
  return index + 1;
}
function refuseCommand(matches, command, index) {
  const afterDashes = matches.mode === "after-dashes";
  report(matches.faults, {
    code: "unknown-command",
    index,
    command,
    afterDashes
  });
  matches.help = void 0;
  return index + 1;
}
function enter(matches, command, index) {
  dealWords(matches);
  matches.command = command;
  matches.entries.push({ command, index, usesBefore: matches.uses.length });
  matches.runs = [];
  matches.count = 0;
}
function enterDefault(matches, index) {
  if (matches.command.defaultCommand === void 0) return false;
  enter(matches, defaultChildOf(matches.command), index);
  return true;
}
function dealWords(matches) {
  if (matches.count > 0) deal(matches);
}

// spec/outline.ts
var COMMANDS = "Commands";
var GLOBAL_OPTIONS = "Global options";
function describe(text, summary) {
  const blocks = blocksOf(text ?? "");
  return summary ? firstParagraph(blocks) : blocks;
}
function descriptionOf({ description, kind }) {
  if (kind === "help") return description ?? "Show this help";
  return description ?? (kind === "version" ? "Show the version" : "");
}
function showsNegation(command, spelling) {
  const { negatable, default: value } = spelling.option;
  return (negatable || value === true || value === null) === true && hasNegation(command.spellings, spelling);
}
function boundsOf({ min, max }) {
  if (min === void 0) return `at most ${max}`;
  return max === void 0 ? `at least ${min}` : `${min} to ${max}`;
}
function arityOf({ fewest, most }) {
  if (fewest === most) return most === 1 ? "a value" : `${most} values`;
  if (most === MAX_WORDS) return `${fewest} or more values`;
  return `${fewest} to ${most} values`;
}
function showValue(value) {
  const text = echo(`${value}`, Infinity);
  return /^$|\s/.test(text) ? `"${text}"` : text;
}
function defaultText(argument) {
  const { default: value, format, most, shape } = argument;
  if (argument.defaultText !== void 0) return argument.defaultText;
  if (argument.secret || typeof value === "function") return void 0;
  if (value === void 0 || value === null) return void 0;
  if (most === 0 && !value) return void 0;
  if (value === false && argument.negatable) return void 0;
  const items = itemsOf(argument, value);
  const opaque = (item) => isRecord(item) && (!item.toString || item.toString === Object.prototype.toString);
  if (!format && items.some(opaque)) return void 0;
  const texts = items.map((item) => showValue(format ? format(item) : item));
  if (shape !== "map") return texts.join(shape === "single" ? "" : ", ");
  return Object.keys(value).map((key, i) => `${showValue(key)}=${texts[i]}`).join(", ");
}
function notesOf(argument, aliases, listsChoices) {
  const { allowed, min, max, arity, delimiter, env, deprecated } = argument;
  const isOption2 = argument.role === "option";
  const fallback = defaultText(argument);
  const counted = Array.isArray(arity) ? arity[0] > 1 || arity[1] < Infinity : arity > 3;
  return [
    isOption2 && argument.required && "required",
    allowed && listsChoices && `choices: ${allowed.map(showValue).join(", ")}`,
    (min !== void 0 || max !== void 0) && boundsOf(argument),
    counted && arityOf(argument),
    isOption2 && (argument.multiple || argument.map) && "repeatable",
    delimiter && `separated by '${echo(delimiter)}'`,
    fallback && `default: ${fallback}`,
    env && `env: ${env}`,
    aliases.length > 0 && `aliases: ${aliases.map((it) => spell(it)).join(", ")}`,
    deprecated !== void 0 && `deprecated${deprecated && `: ${deprecated}`}`
  ].filter(Boolean).map(
    (note) => `[${note.replace(/\s*\n\s*/g, " ")}]`
  );
}
function argumentRow(command, argument, summary) {
  const spellings = spellingsOf(command.spellings, argument);
  const short = spellings.find((spelling) => !spelling.long);
  const long = spellings.find((spelling) => spelling.long);
  const names = [
    short && spell(short),
    long && `--${showsNegation(command, long) ? "[no-]" : ""}${long.name}`
  ];
  const aliases = spellings.filter((it) => it !== short && it !== long);
  const choices = isRecord(argument.choices) && !summary ? Object.entries(argument.choices) : [];
  return {
    argument,
    term: argument.role === "option" ? names.filter(Boolean).join(", ") + valuesOf(argument, !!long) : positionalSyntax(argument),
    description: describe(descriptionOf(argument), summary),
    notes: notesOf(argument, aliases, choices.length === 0),
    choices
  };
}
function commandRows(command) {
  const rows = shownCommands(command).map((key) => {
    const { description, aliases } = command.spec.commands[key];
    const notes = aliases?.length ? [`[aliases: ${aliases.join(", ")}]`] : [];
    if (key === command.defaultCommand) notes.unshift("[default]");
    return {
      term: key,
      description: describe(description, true),
      notes,
      choices: []
    };
  });
  if (rows.length > 0 && command.builtInHelp && !command.commandKeys.has("help")) {
    const description = blocksOf("Show the help of a command");
    rows.push({ term: "help", description, notes: [], choices: [] });
  }
  return rows;
}
function sectionsOf(command, summary) {
  const sections = /* @__PURE__ */ new Map([
    [COMMANDS, commandRows(command)],
    ["Arguments", []],
    ["Options", []]
  ]);
  const add = (title, argument) => {
    if (argument.hidden) return;
    const heading = title.replace(/:$/, "");
    if (!sections.has(heading)) sections.set(heading, []);
    sections.get(heading).push(argumentRow(command, argument, summary));
  };
  const positionals = lineOf(command).flatMap((it) => it.positionals);
  if (command.passthrough) positionals.push(command.passthrough);
  for (const it of positionals) add(it.heading ?? "Arguments", it);
  const firstOwn = command.parent?.arguments.length ?? 0;
  for (const option of new Set(command.spellings.all.map((it) => it.option))) {
    if (option.id >= firstOwn || isBuiltIn(option)) {
      add(option.heading ?? "Options", option);
    } else if (option.global) {
      add(GLOBAL_OPTIONS, option);
    }
  }
  return [...sections].filter(([, rows]) => rows.length > 0).map(([heading, rows]) => ({ heading, rows }));
}

// engine/secrets.ts
function hasSecrets(command) {
  return command.arguments.some(({ secret }) => secret);
}
function holdsSecret(command, word2 = "") {
  return lineOf(command).some(
    (it) => [word2, word2.replace(/^--no-/, "--")].some((form) => lastOptionOf(it, form)?.spelling.option.secret)
  );
}
function followsSecret({ args, command }, index) {
  return holdsSecret(command, args[index - (args[index - 1] === "=" ? 2 : 1)]);
}
function mayBeSecret(scene, index) {
  const { args, command } = scene;
  return followsSecret(scene, index) || holdsSecret(command, args[index]) || command.positionals.some(({ secret }) => secret);
}
function safeName({ args, command }, index, typed, isTypo) {
  const before = lastOptionOf(command, args[index - 1]);
  const { secret, most = 0 } = before?.spelling.option ?? {};
  if (before?.bare && secret && most > 0) return void 0;
  if (!isTypo && command.positionals.some(({ secret: secret2 }) => secret2)) {
    return void 0;
  }
  const stuck = lineOf(command).flatMap(({ spellings }) => spellings.all).filter(({ long, option }) => long && option.secret).map((it) => spell(it)).find(
    (name) => typed.startsWith(name) && /^[^-].{2}/s.test(typed.slice(name.length))
  );
  return stuck ? `${stuck}\u2026` : typed;
}

// engine/tips.ts
function shownForms({ spellings }, negated) {
  return spellings.all.filter(({ option }) => !option.hidden).flatMap((it) => [
    spell(it),
    ...negated && hasNegation(spellings, it) ? [spell(it, true)] : []
  ]);
}
function misplacedTip(command, typed) {
  for (const { parent, path } of lineOf(command).reverse()) {
    if (parent && shownForms(parent, true).includes(typed)) {
      return `${quote(typed)} is an option of '${titleOf(parent)}'; put it before '${path.at(-1)}'`;
    }
  }
  const named = lineOf(command).findLast(({ byDefault }) => !byDefault);
  const owners = peek(named.spec).filter(({ shown, spellings }) => shown && spellings.includes(typed)).map(({ path }) => quote(path.join(" ")));
  if (owners.length === 0) return void 0;
  return `${quote(typed)} belongs to a command; put it after ${listOf(owners, "or")}`;
}
function nearOption(command, typed, word2) {
  const name = word2.slice(0, nameEnd(word2)).replace(/^-+/, "");
  const forms = shownForms(command, name.startsWith("no-"));
  const longs = forms.filter(isLong).map((form) => form.slice(2));
  const near = suggest(name, longs);
  if (near !== void 0 && name.length > 1) return `--${near}`;
  const letter = (isLong(word2) ? `-${name}` : typed).toLowerCase();
  return forms.find((form) => form.toLowerCase() === letter);
}
function unknownOptionTip(command, typed, word2) {
  if (hasTypographicDash(word2)) {
    const { spelling, negated } = findMistyped(command, word2);
    if (spelling.option.hidden) return "type it with '-' or '--'";
    return didYouMean(spell(spelling, negated));
  }
  const positive = typed.replace(/^--no-/, "--");
  const takesWords = command.room > 0 || command.passthrough;
  return misplacedTip(command, typed) ?? (positive !== typed && shownForms(command, false).includes(positive) ? `${quote(positive)} has no '--no-' form` : didYouMean(nearOption(command, typed, word2))) ?? (takesWords && "to pass it as an argument, put '--' before it" || void 0);
}
function attachTip(command, before, text) {
  const form = lastOptionOf(command, before);
  if (!form?.bare || form.negated) return void 0;
  const { spelling, spelling: { option } } = form;
  const suits = option.implicit !== void 0 || option.kind === "boolean" && readSwitch(text) !== void 0 || option.kind === "count" && /^\d+$/.test(text);
  const joint = command.gnu && !spelling.long ? "" : "=";
  if (!suits || !joint && option.most === 0) return void 0;
  return `to give it as the value, write ${quote(spell(spelling) + joint + text)}`;
}
function commandsTip(command) {
  const keys = shownCommands(command).map(quote);
  if (keys.length === 0) return void 0;
  return keys.length === 1 ? `the only command is ${keys[0]}` : `the commands are ${listOf(keys, "and")}`;
}
function unknownCommandTip(command, word2, afterDashes) {
  const shown = shownCommands(command);
  const names = [...command.commandKeys ?? []].filter(([, key]) => shown.includes(key)).map(([name]) => name);
  if (names.length > 0 && command.builtInHelp) names.push("help");
  if (!names.includes(word2)) {
    return didYouMean(suggest(word2, names)) ?? commandsTip(command);
  }
  return `a command goes before ${afterDashes ? "'--'" : "the arguments"}`;
}

// engine/wording.ts
function errorAt(command, problems, cause) {
  return new ParseError(problems, {
    command: command.parent && command.path.join(" "),
    usage: USAGE_LABEL + usageOf(command),
    helpCommand: helpCommandOf(command),
    ...cause
  });
}
function errorOf(scene, faults) {
  const first = faults[0];
  const command = "command" in first ? first.command : scene.command;
  const here = { args: scene.args, command };
  const [cause] = faults.flatMap(
    (fault) => fault.code === "invalid-value" && typeof fault.why === "object" && "thrown" in fault.why && !isSecret(here, fault) ? [{ cause: fault.why.thrown }] : []
  );
  return errorAt(command, faults.map((it) => problemOf(here, it)), cause);
}
function warnOfDeprecated({ command, given, warnings }) {
  for (const { id, deprecated } of command.withRules) {
    if (deprecated === void 0 || !given[id]) continue;
    const advice = deprecated && `: ${deprecated}`;
    warnings.push(`${nameUse(command, given[id])} is deprecated${advice}`);
  }
}
function problemOf(scene, fault) {
  const [message, tip] = word(scene, fault);
  const code = fault.code === "invalid-config" ? "invalid-value" : fault.code;
  const use = "uses" in fault ? fault.uses[1] : "use" in fault && fault.use;
  const key = use ? use.argument.key : "wanted" in fault && fault.wanted.key;
  const index = "uses" in fault ? fault.uses[1].index : fault.index;
  return {
    code,
    message,
    ...tip && { tip },
    ...key !== false && { key },
    ...index !== NO_WORD && { index }
  };
}
function word(scene, fault) {
  const { args, command } = scene;
  switch (fault.code) {
    case "unknown-option":
      return unknownOption(scene, fault);
    case "ambiguous-option":
      return ambiguousOption(fault);
    case "unknown-command": {
      if (mayBeSecret(scene, fault.index)) {
        return [`unknown command ${HIDDEN}`, commandsTip(command)];
      }
      const typed = args[fault.index];
      const tip = attachTip(command, args[fault.index - 1], typed) ?? unknownCommandTip(command, typed, fault.afterDashes);
      return [`unknown command ${quote(typed)}`, tip];
    }
    case "missing-command":
      return ["a command is required", commandsTip(command)];
    case "unexpected-argument":
      return unexpectedArgument(scene, fault.index);
    case "missing-value":
      return missingValue(scene, fault);
    case "unexpected-value":
      return [
        `${nameUse(command, fault.use)} takes no value`,
        fault.use.negated && `to give one, write '${labelOf(command, fault.use.argument)}=VALUE'`
      ];
    case "repeated-option":
      return [`${nameUse(command, fault.use)} cannot be used more than once`];
    case "invalid-value":
      return invalidValue(scene, fault);
    case "invalid-config":
      return ["the config must be an object, from names to values"];
    case "missing-required":
      return missingRequired(command, fault);
    case "conflict": {
      const [a, b] = fault.uses.map((use) => nameUse(command, use));
      return [`${a} cannot be used with ${b}`];
    }
    case "too-long":
      return [`too many arguments: ${args.length}; the limit is ${MAX_WORDS}`];
  }
}
function nameUse(command, use) {
  const { argument, source, via, negated } = use;
  if (source === "env") return `the environment variable ${via}`;
  if (typeof via === "string") return `the config key ${quote(via)}`;
  const label = labelOf(command, argument);
  const typed = via ? spell(via, negated) : label;
  return typed === label || via?.long ? `'${typed}'` : `'${typed}' (${label})`;
}
var HIDDEN = "(not shown)";
function isSecret(scene, { use, index }) {
  const strayed = use.argument.role === "positional" || index > use.index + 1;
  return use.argument.secret || holdsSecret(scene.command, scene.args[index]) || strayed && followsSecret(scene, index);
}
function unknownOption(scene, fault) {
  const { command, typed, index } = fault;
  const whole = scene.args[index];
  const tip = unknownOptionTip(command, typed, whole);
  const name = safeName(scene, index, typed, !!tip?.startsWith("did you mean"));
  if (name === void 0) return [`unknown option ${HIDDEN}`, tip];
  if (hasTypographicDash(whole)) {
    const dash = `it starts with the typographic dash '${whole[0]}'`;
    return [`unknown option ${quote(name)}: ${dash}`, tip];
  }
  if (isLong(whole)) {
    return [`unknown option ${quote(name === "--" ? "--=" : name)}`, tip];
  }
  const letter = typed.slice(1);
  const read2 = whole.slice(0, whole.indexOf(letter, 1) + letter.length);
  const place = read2 === typed ? "" : ` in ${quote(read2)}`;
  return [`unknown option ${quote(name)}${place}`, tip];
}
function ambiguousOption({ command, typed }) {
  const forms = findByPrefix(command, typed).filter(({ spelling }) => !spelling.option.hidden).map(({ spelling, negated }) => quote(spell(spelling, negated)));
  return [
    `ambiguous option ${quote(typed)}`,
    forms.length > 0 && `did you mean ${listOf(forms, "or")}?`
  ];
}
function unexpectedArgument(scene, index) {
  if (mayBeSecret(scene, index)) return [`unexpected argument ${HIDDEN}`];
  const { args, command } = scene;
  const tip = attachTip(command, args[index - 1], args[index]) ?? (command.passthrough && "to pass it on, put '--' before it");
  return [`unexpected argument ${quote(args[index])}`, tip];
}
function missingValue(scene, fault) {
  const { command, args } = scene;
  const { use, got, refused } = fault;
  const { argument, via } = use;
  const message = `${nameUse(command, use)} needs ${arityOf(argument)}` + (got > 0 ? `, but got ${got}` : "");
  if (argument.role === "positional") return [message];
  if (refused === void 0) {
    const limited = got > 0 && use.index < args.length - 1 && use.textIndex === use.index && args[use.index].includes("=");
    return [message, limited && "'=' gives one value; use spaces instead"];
  }
  if (argument.fewest > 1) {
    return [message, "a word that starts with '-' ends its values"];
  }
  const typed = typeof via === "object" && via.long ? spell(via) : labelOf(command, argument);
  const defines = refused.includes("=") && hasSecrets(command);
  if (argument.secret || defines || holdsSecret(command, refused)) {
    return [
      message,
      `for a value that starts with '-', write '${typed}=VALUE'`
    ];
  }
  return [
    message,
    `to give ${quote(refused)} as the value, write '${typed}=${echo(refused)}'`
  ];
}
function invalidValue(scene, fault) {
  const { use, text, why } = fault;
  const { argument } = use;
  const secret = isSecret(scene, fault);
  const name = nameUse(scene.command, use);
  const shown = secret || why === "shape" ? "" : ` ${quote(text)}`;
  const counted = argument.kind === "count" && use.text === void 0;
  const start = `invalid ${counted ? "count" : "value"}${shown} for ${name}`;
  if (typeof why === "object") {
    const reason = "thrown" in why ? why.thrown : why.issues.map(({ message }) => message).join("; ");
    return [secret ? start : start + echoReason(reason, text)];
  }
  const near = why === "choice" && !secret && argument.kind === "string" && didYouMean(suggest(text, argument.allowed));
  return [`${start}: ${reasonOf(argument, why)}`, near];
}
function reasonOf(argument, why) {
  switch (why) {
    case "switch":
      return "expected true, yes, on or 1, or false, no, off or 0";
    case "count":
      return "expected a count, in digits";
    case "number":
      return "expected a number";
    case "integer":
      return "expected an integer";
    case "too-large":
      return "the number is too large";
    case "bounds":
      return `expected ${boundsOf(argument)}`;
    case "choice":
      return `expected ${listOf(argument.allowed.map(showValue), "or")}`;
    case "pair":
      return "expected KEY=VALUE";
    case "shape":
      if (argument.shape === "single") return "expected a single value";
      if (argument.shape === "map") {
        return "expected an object of single values";
      }
      return `expected a list of ${argument.arity ? arityOf(argument) : "single values"}`;
  }
}
function nameWanted(command, named) {
  const all = argumentsOf(named);
  const shown = all.filter(({ hidden }) => !hidden);
  return (shown.length > 0 ? shown : all).map(
    (argument) => `'${labelOf(command, argument)}'` + (argument.env ? ` (env: ${argument.env})` : "")
  );
}
function missingRequired(command, { wanted, demand: demand2 }) {
  const names = nameWanted(command, wanted);
  const all = wanted.role === "group" && wanted.together;
  const needed = names.length === 1 ? names[0] : `${all ? "each" : "one"} of ${listOf(names, all ? "and" : "or")}`;
  if (demand2.rule === "requires") {
    return [`${nameUse(command, demand2.by)} requires ${needed}`];
  }
  if (demand2.rule === "required") return [`${needed} is required`];
  const { requiredUnless = [], requiredIf = {} } = wanted;
  if (demand2.rule === "requiredUnless") {
    const others = requiredUnless.flatMap((key) => argumentsOf(findNamed(command, key))).filter(({ hidden }) => !hidden).flatMap((argument) => nameWanted(command, argument));
    const unless = others.length ? ` without ${listOf(others, "or")}` : "";
    return [`${needed} is required${unless}`];
  }
  const conditions = Object.entries(requiredIf).map(([key, value]) => {
    const named = findNamed(command, key);
    if (named.role === "group") return `${key} is ${showValue(value)}`;
    const shown = named.secret ? "as given" : showValue(value);
    return `'${labelOf(command, named)}' is ${shown}`;
  });
  const when = conditions.length ? ` when ${listOf(conditions, "and")}` : "";
  return [`${needed} is required${when}`];
}

// help.ts
var GAP = "  ";
var NARROWEST_DESCRIPTION = 24;
function formatHelp(spec, options = {}) {
  const command = commandAt(spec, options.command);
  return layOutHelp(command, !!options.summary, lookOf(options));
}
function formatUsage(spec, options = {}) {
  const usage = usageOf(commandAt(spec, options.command));
  return layOutUsage(USAGE_LABEL + usage, lookOf(options));
}
function layOutHelp(command, summary, look) {
  const { description, examples = [], epilog } = command.spec;
  const sections = sectionsOf(command, summary);
  const aligned = sections.some(({ rows }) => rows.some(hasShort));
  const titled = (heading, lines) => [
    ...fillLines(wordsOf(`${heading}:`), look.width).map((line) => look.paint("heading", line)),
    ...lines
  ];
  return [
    wrap(describe(description, summary), look.width),
    [layOutUsage(USAGE_LABEL + usageOf(command), look)],
    ...sections.map(
      ({ heading, rows }) => titled(heading, layOutRows(rows, aligned, look))
    ),
    examples.length ? titled("Examples", layOutExamples(examples, look)) : [],
    wrap(blocksOf(epilog ?? ""), look.width)
  ].filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
}
function hasShort({ term }) {
  return /^-[^-]/.test(term);
}
function indent(size, lines) {
  return lines.map((line) => line && " ".repeat(size) + line);
}
function layOutRows(rows, aligned, { width, paint }) {
  const marginOf = ({ term }) => GAP.length + (aligned && /^--\S/.test(term) ? "-x, ".length : 0);
  const endOf = (row) => marginOf(row) + columns(row.term) + GAP.length;
  const ends = rows.map(endOf);
  const usual = ends.filter((end) => end <= Math.max(width / 2, 30));
  const column = (usual.length ? usual : ends).reduce((a, b) => Math.max(a, b));
  const stacked = width - column < NARROWEST_DESCRIPTION;
  const start = stacked ? Math.min(10, Math.floor(width / 4)) : column;
  return rows.flatMap((row) => {
    const margin = marginOf(row);
    const term = fillLines([row.term], width - margin).map((line) => paintSyntax(line, paint));
    const body = layOutDescription(row, width - start);
    if (stacked || endOf(row) > column || body.length === 0) {
      return [...indent(margin, term), ...indent(start, body)];
    }
    const padding = " ".repeat(column - endOf(row) + GAP.length);
    return hang(" ".repeat(margin) + term[0] + padding, body, column);
  });
}
function layOutDescription(row, width) {
  const choices = row.choices.map(
    ([choice, meaning]) => `- ${showValue(choice)}${meaning && `: ${meaning.replaceAll("\n", " ")}`}`
  );
  return [
    ...wrap(row.description, width, row.notes),
    ...wrap(blocksOf(choices.join("\n")), width)
  ];
}
function layOutExamples(examples, { width, paint }) {
  return examples.flatMap(({ command, description }, i) => {
    const said = wrap(blocksOf(description ?? ""), width - GAP.length);
    const typed = command.split("\n").map((line) => paint("literal", line));
    return [
      ...i > 0 && (description || examples[i - 1].description) ? [""] : [],
      ...indent(GAP.length, said),
      ...indent(description ? 2 * GAP.length : GAP.length, typed)
    ];
  });
}

// exit.ts
var MAX_WIDTH = 100;
var redraws;
function optionsFor(stream, settings) {
  return {
    width: settings.width ?? Math.min(terminalWidth(stream) ?? 80, MAX_WIDTH),
    color: settings.color ?? wantsColor(stream, settings.env),
    styles: settings.styles
  };
}
function earlyExit(command, { argument, via }, settings) {
  const { kind, key, text = "" } = argument;
  if (kind === "version") {
    return new EarlyExit(kind, `${nameOf(command)} ${command.version}`);
  }
  if (kind === "interrupt") {
    return new EarlyExit(key, typeof text === "function" ? text() : text);
  }
  const summary = typeof via === "object" && !via.long && bestSpelling(command.spellings, argument).long;
  const draw = (options) => layOutHelp(command, summary, lookOf(options));
  const help = new EarlyExit("help", draw(settings));
  redraws ??= /* @__PURE__ */ new WeakMap();
  redraws.set(help, () => draw(optionsFor("stdout", settings)));
  return help;
}
function printWarnings(args, warnings, settings) {
  const damaged = args.findIndex((word2) => `${word2}`.includes("\uFFFD"));
  const all = damaged < 0 ? warnings : [
    `argument ${damaged + 1} holds U+FFFD, which is what the runtime makes of bytes that are not UTF-8`,
    ...warnings
  ];
  if (all.length === 0) return;
  const label = lookOf(optionsFor("stderr", settings)).paint(
    "error",
    "warning:"
  );
  print("stderr", all.map((warning) => `${label} ${warning}
`).join(""));
}
function exitAfter(outcome, settings) {
  if (outcome instanceof ParseError) {
    print(
      "stderr",
      `${formatError(outcome, optionsFor("stderr", settings))}
`
    );
  } else if (outcome instanceof EarlyExit) {
    const text = redraws?.get(outcome)?.() ?? outcome.text;
    if (text) print("stdout", text.endsWith("\n") ? text : `${text}
`);
  } else {
    throw outcome;
  }
  exit(outcome.exitCode, outcome);
}
function exitWith(errorOrExit) {
  exitAfter(errorOrExit, {});
}
function usageError(spec, message, { command, tip } = {}) {
  const safe = (text) => text.split("\n").map((line) => echo(line, Infinity)).join("\n");
  return errorAt(commandAt(spec, command), [
    { code: "custom", message: safe(message), ...tip && { tip: safe(tip) } }
  ]);
}

// parse.ts
function run(args, spec, settings, warnings) {
  const matches = match(args, compile(spec));
  const { faults } = matches;
  if (matches.exit) throw earlyExit(matches.command, matches.exit, settings);
  if (faults.length > 0 && isFatal(faults[0])) throw errorOf(matches, faults);
  const parse = convert(matches, warnings);
  fill(parse, settings);
  checkRules(parse);
  warnOfDeprecated(parse);
  if (faults.length > 0) throw errorOf(matches, faults);
  settle(parse);
  return parse;
}
function parseArgs(args, spec, settings = {}) {
  return run(args, spec, settings, []).values;
}
function tryParseArgs(args, spec, settings = {}) {
  try {
    const { command, given, values, warnings } = run(args, spec, settings, []);
    const sources = {};
    for (const { id, key, shape } of command.arguments) {
      if (shape !== "exit") sources[key] = given[id]?.source ?? "default";
    }
    return {
      kind: "values",
      values,
      sources,
      warnings
    };
  } catch (error) {
    if (error instanceof ParseError) return { kind: "error", error };
    if (!(error instanceof EarlyExit)) throw error;
    return { kind: "exit", reason: error.reason, text: error.text };
  }
}
function parseArgsOrExit(spec, settings = {}) {
  const args = settings.args ?? programArgs();
  const warnings = [];
  try {
    const { values } = run(args, spec, settings, warnings);
    printWarnings(args, warnings, settings);
    return values;
  } catch (error) {
    if (error instanceof ParseError) printWarnings(args, warnings, settings);
    return exitAfter(error, settings);
  }
}

// spec/define.ts
function defineSpec(spec) {
  return spec;
}
function checkSpec(spec) {
  treeOf(compile(spec));
}

// engine/scan.ts
function matchesOf(use) {
  const { argument, index, negated } = use;
  const texts = textsOf(use);
  const { role: kind, key } = argument;
  return kind === "option" ? [{ kind, key, index, texts, negated }] : texts.map((text, i) => ({
    kind,
    key,
    index: index + i,
    texts: [text],
    negated
  }));
}
function scanArgs(args, spec) {
  const matches = match(args, compile(spec));
  const { entries, exit: exit2, faults, unknown, uses } = matches;
  if (!exit2 && faults.length > 0) throw errorOf(matches, faults);
  const found = uses.map((use) => use === exit2 ? [] : matchesOf(use));
  for (const { command, index, usesBefore } of entries.toReversed()) {
    const key = command.path.at(-1);
    found.splice(usesBefore, 0, [
      { kind: "command", key, index, texts: [], negated: false }
    ]);
  }
  found.push(unknown.map(({ kind, index, text }) => ({ kind, key: "unknown", index, texts: [text], negated: false })));
  const ordered = found.flat().sort((a, b) => a.index - b.index);
  return exit2 ? [...ordered, ...matchesOf(exit2)] : ordered;
}

// words/problems.ts
function wordError(code, index, message, tip) {
  return new ParseError([{ code, message, ...tip && { tip }, index }]);
}
function checkCommandLine(args) {
  if (!checkWords(args)) {
    const message = `too many arguments: the limit is ${MAX_WORDS}`;
    throw wordError("too-long", MAX_WORDS, message);
  }
}
function unknownOption2(index, option) {
  return wordError("unknown-option", index, `unknown option ${quote(option)}`);
}
function unexpectedArgument2(index, word2) {
  const message = `unexpected argument ${quote(word2)}`;
  return wordError("unexpected-argument", index, message);
}
function missingValue2(index, option) {
  const message = option ? `${quote(option)} needs a value` : "a value is missing";
  return wordError("missing-value", index, message);
}
function unexpectedValue(index, option, value) {
  const message = `${quote(option)} takes no value, but got ${quote(value)}`;
  return wordError("unexpected-value", index, message);
}

// words/arg_list.ts
function kindOf2(text) {
  if (!isDashed(text)) return "plain";
  if (isLong(text)) return text === END_OF_OPTIONS ? "dashes" : "long";
  return firstDigit(text) === void 0 ? "cluster" : "number";
}
function isOption({ kind }) {
  return kind === "long" || kind === "cluster";
}
function isFree({ kind }) {
  return kind === "plain" || kind === "number";
}
function* namesIn({ kind, text }) {
  if (kind === "long") {
    yield [text.slice(0, nameEnd(text)), nameEnd(text)];
  } else if (kind === "cluster" || kind === "number") {
    let at = 1;
    do {
      const end = letterEnd(text, at);
      yield [`-${text.slice(at, end)}`, end];
      at = end;
    } while (at < text.length && !hasEquals(text, at));
  }
}
function findName(word2, names, firstOnly = word2.kind === "number") {
  for (const found of namesIn(word2)) {
    if (names.includes(found[0])) return found;
    if (firstOnly) return void 0;
  }
}
function checkNames2(names) {
  for (const name of names) {
    const short = isDashed(name) && letterEnd(name, 1) === name.length;
    if (name === END_OF_OPTIONS || !(short || name.startsWith("--"))) {
      throw new TypeError(`${quote(name)} is no name like '-v' or '--verbose'`);
    }
  }
  return names;
}
function convertWord({ index }, text, name, convert2) {
  try {
    return convert2 ? convert2(text) : text;
  } catch (cause) {
    const message = `invalid value ${quote(text)}` + (name ? ` for ${quote(name)}` : "") + echoReason(cause, text);
    throw new ParseError([{ code: "invalid-value", message, index }], {
      cause
    });
  }
}
var ArgList = class {
  #words;
  /** For each question, a place before which no word answers it. */
  #cursors = /* @__PURE__ */ new Map();
  /**
   * Starts with no word taken.
   *
   * @param args The words after the program's name. They are not changed.
   */
  constructor(args) {
    checkCommandLine(args);
    const dashes = args.indexOf(END_OF_OPTIONS);
    this.#words = args.map((text, index) => {
      const kind = dashes >= 0 && index > dashes ? "plain" : kindOf2(text);
      return { kind, index, text, taken: false };
    });
  }
  /**
   * What has not been taken.
   *
   * @returns A copy of the words.
   */
  get words() {
    return Array.from(this.#left(), ({ text }) => text);
  }
  /**
   * Looks for options, in clusters and in `--name=value` too.
   *
   * @param names The spellings to look for.
   * @returns Whether any is present.
   */
  has(...names) {
    return this.#findFlag(names) !== void 0;
  }
  /**
   * Looks for options as {@linkcode ArgList.has} does.
   *
   * @param names The spellings to look for.
   * @returns Whether all are present.
   */
  hasAll(...names) {
    return names.every((name) => this.has(name));
  }
  /**
   * Looks at the value of an option's first use.
   *
   * @param names The option's spellings.
   * @returns The attached value or the next word, if there is one.
   */
  get(...names) {
    const word2 = this.#findValued(names);
    if (!word2) return void 0;
    return attachedValue(word2.text, findName(word2, names)[1]) ?? this.#valueAfter(word2)?.text;
  }
  /**
   * Looks at what follows a word.
   *
   * @param word The word, whose first occurrence counts.
   * @returns The words after it, or `undefined` if it is absent.
   */
  after(word2) {
    const { words } = this;
    const index = words.indexOf(word2);
    return index < 0 ? void 0 : words.slice(index + 1);
  }
  /**
   * Looks at what follows `--`.
   *
   * @returns The words after it, or `undefined` if it is absent.
   */
  afterDashes() {
    const dashes = this.#find("dashes", ({ kind }) => kind === "dashes");
    return dashes && Array.from(this.#left(dashes.index + 1), ({ text }) => text);
  }
  /**
   * Tests the leading words.
   *
   * @param words The words to expect, in order.
   * @returns Whether what is left starts with them.
   */
  startsWith(...words) {
    const left = this.#left();
    return words.every((word2) => left.next().value?.text === word2);
  }
  /**
   * Lists the options that are left.
   *
   * @returns Each one's name with its dashes, in order, with clusters split.
   */
  options() {
    return [...this.#left()].filter(isOption).flatMap((word2) => Array.from(namesIn(word2), ([name]) => name));
  }
  /**
   * Lists the options that are written as `name=value`.
   *
   * @returns The values, by name with its dashes. A later one wins.
   */
  definitions() {
    const definitions = /* @__PURE__ */ new Map();
    for (const { text } of [...this.#left()].filter(isOption)) {
      const value = attachedValue(text, nameEnd(text));
      if (value !== void 0) {
        definitions.set(text.slice(0, nameEnd(text)), value);
      }
    }
    return definitions;
  }
  /**
   * Removes one use of a flag, from a cluster too.
   *
   * @param names The flag's spellings.
   * @returns Whether there was one.
   * @throws {ParseError} If it is written with `=value`.
   */
  takeFlag(...names) {
    const word2 = this.#findFlag(names);
    if (!word2) return false;
    const { index, text } = word2;
    const [name, end] = findName(word2, names);
    if (hasEquals(text, end)) {
      throw unexpectedValue(index, name, attachedValue(text, end));
    }
    if (name === text) word2.taken = true;
    else {
      const rest = text.slice(0, end - name.length + 1) + text.slice(end);
      this.#words[index] = { kind: "cluster", index, text: rest, taken: false };
      for (const [question, at] of this.#cursors) {
        this.#cursors.set(question, Math.min(at, index));
      }
    }
    return true;
  }
  /**
   * Removes the first use of an option, with its value.
   *
   * @typeParam T What `convert` returns.
   * @param names The option's spelling, or its spellings.
   * @param convert Turns the text into a value, or throws.
   * @returns The value, or `undefined` if the option is absent.
   * @throws {ParseError} If the value is missing, or `convert` throws.
   */
  takeValue(names, convert2) {
    for (const value of this.#takeEach(names, convert2)) return value;
  }
  /**
   * Removes every use of an option, with its value.
   *
   * @typeParam T What `convert` returns.
   * @param names The option's spelling, or its spellings.
   * @param convert Turns each text into a value, or throws.
   * @returns The values, in order.
   * @throws {ParseError} If a value is missing, or `convert` throws.
   */
  takeValues(names, convert2) {
    return [...this.#takeEach(names, convert2)];
  }
  /**
   * Removes the first word, if it is no option.
   *
   * @returns The word, or `undefined`.
   */
  takeCommand() {
    const word2 = this.#find("first", () => true);
    return word2 && isFree(word2) ? this.takeFree() : void 0;
  }
  /**
   * Removes the first word that is no option. A negative number is none.
   *
   * @typeParam T What `convert` returns.
   * @param convert Turns the text into a value, or throws.
   * @returns The value, or `undefined` if there is no such word.
   * @throws {ParseError} If `convert` throws.
   */
  takeFree(convert2) {
    const word2 = this.#find("free", isFree);
    if (!word2) return void 0;
    word2.taken = true;
    return convertWord(word2, word2.text, void 0, convert2);
  }
  /**
   * Ends the questions.
   *
   * @returns The plain words that are left, without the `--`.
   * @throws {ParseError} If an option is left.
   */
  finish() {
    const option = this.#find("option", isOption);
    if (option) {
      throw unknownOption2(option.index, namesIn(option).next().value[0]);
    }
    return [...this.#left()].filter(isFree).map(({ text }) => text);
  }
  *#left(from = 0) {
    for (let i = from; i < this.#words.length; i++) {
      if (!this.#words[i].taken) yield this.#words[i];
    }
  }
  /** Resumes where the same question left off, so that a loop of takes is linear. */
  #find(question, test) {
    for (const word2 of this.#left(this.#cursors.get(question))) {
      this.#cursors.set(question, word2.index);
      if (test(word2)) return word2;
    }
  }
  #findFlag(names) {
    return this.#find(
      `flag ${checkNames2(names)}`,
      (word2) => findName(word2, names)
    );
  }
  #findValued(names) {
    return this.#find(
      `value ${checkNames2(names)}`,
      (word2) => findName(word2, names, true)
    );
  }
  #valueAfter({ index }) {
    const next = this.#left(index + 1).next().value;
    return next?.kind === "dashes" ? void 0 : next;
  }
  *#takeEach(spellings, convert2) {
    const names = [spellings].flat();
    for (let word2; word2 = this.#findValued(names); ) {
      const [name, end] = findName(word2, names);
      const attached = attachedValue(word2.text, end);
      const holder = attached === void 0 ? this.#valueAfter(word2) : word2;
      if (!holder) throw missingValue2(word2.index, name);
      word2.taken = holder.taken = true;
      yield convertWord(holder, attached ?? holder.text, name, convert2);
    }
  }
};

// words/lexer.ts
function spell2({ kind, text }) {
  return (kind === "long" ? "--" : "-") + text;
}
var Lexer = class {
  #args;
  /** The place of the next word that has not been begun. */
  #next = 0;
  /** Between words, inside the last one, or between words past a `--`. */
  #state = "between";
  /** Inside a word, where its unread part starts. */
  #at = 0;
  /** The last token, if it was an option. */
  #option;
  /**
   * Starts before the first word.
   *
   * @param args The words after the program's name. They are not changed.
   */
  constructor(args) {
    checkCommandLine(args);
    this.#args = args;
  }
  /**
   * Reads the next option or plain word. After `--`, all words are plain.
   *
   * @returns The token, or `undefined` at the end.
   * @throws {ParseError} If the last option's `=value` was not taken. Lexing
   * can go on after that.
   */
  next() {
    if (this.#state === "inside") {
      const word3 = this.#args[this.#next - 1];
      if (!hasEquals(word3, this.#at)) return this.#letter(word3, this.#at);
      const error = this.#leftOver();
      this.#state = "between";
      throw error;
    }
    this.#option = void 0;
    if (this.#next === this.#args.length) return void 0;
    const word2 = this.#args[this.#next++];
    if (this.#state === "after-dashes" || !isDashed(word2)) {
      return { kind: "value", text: word2 };
    }
    if (!isLong(word2)) return this.#letter(word2, 1);
    if (word2 !== END_OF_OPTIONS) {
      return this.#name("long", word2, 2, nameEnd(word2));
    }
    this.#state = "after-dashes";
    return this.next();
  }
  /**
   * Takes the attached value, or else the next word, whatever it looks like.
   *
   * @returns The value.
   * @throws {ParseError} At the end of the words.
   */
  value() {
    const attached = this.optionalValue();
    if (attached !== void 0) return attached;
    if (this.#next === this.#args.length) throw this.#missing();
    return this.#args[this.#next++];
  }
  /**
   * Takes the attached value, as in `--color=never` or `-cnever`.
   *
   * @returns The value, or `undefined` if the option's word has ended.
   */
  optionalValue() {
    if (this.#state !== "inside") return void 0;
    this.#state = "between";
    return attachedValue(this.#args[this.#next - 1], this.#at);
  }
  /**
   * Takes values up to the next word that starts with `-` and is more than
   * that. A written `=` limits them to one.
   *
   * @returns One value or more.
   * @throws {ParseError} If there is none.
   */
  values() {
    const args = this.#args;
    const inside = this.#state === "inside";
    const values = inside ? [this.value()] : [];
    if (inside && hasEquals(args[this.#next - 1], this.#at)) return values;
    while (this.#next < args.length && (this.#state === "after-dashes" || !isDashed(args[this.#next]))) values.push(args[this.#next++]);
    if (values.length === 0) throw this.#missing();
    return values;
  }
  /**
   * Looks at the next whole word. With {@linkcode Lexer.value}, this reads
   * forms that are no options, such as `-123`.
   *
   * @returns The word, or `undefined` at the end or inside a word.
   */
  peek() {
    return this.#state === "inside" ? void 0 : this.#args[this.#next];
  }
  /**
   * Takes all the remaining words.
   *
   * @returns The words, unchanged.
   * @throws {ParseError} Inside a word, whose rest is then still to be read.
   */
  rest() {
    if (this.#state === "inside") throw this.#leftOver();
    const words = this.#args.slice(this.#next);
    this.#next = this.#args.length;
    return words;
  }
  /**
   * Words the error for a token that the caller does not want.
   *
   * @param token The token that was just read.
   * @returns The error, to throw or to pass to {@linkcode exitWith}.
   */
  unexpected(token) {
    return token.kind === "value" ? unexpectedArgument2(this.#next - 1, token.text) : unknownOption2(this.#next - 1, spell2(token));
  }
  /**
   * Iterates over the tokens. The loop's body may take values as it goes.
   *
   * @returns An iterator that calls {@linkcode Lexer.next}.
   */
  *[Symbol.iterator]() {
    for (let token; token = this.next(); ) yield token;
  }
  #letter(word2, at) {
    return this.#name("short", word2, at, letterEnd(word2, at));
  }
  #name(kind, word2, start, end) {
    this.#state = end < word2.length ? "inside" : "between";
    this.#at = end;
    return this.#option = { kind, text: word2.slice(start, end) };
  }
  #missing() {
    const option = this.#option && spell2(this.#option);
    return missingValue2(Math.max(this.#next - 1, 0), option);
  }
  #leftOver() {
    const index = this.#next - 1;
    const value = attachedValue(this.#args[index], this.#at);
    return unexpectedValue(index, spell2(this.#option), value);
  }
};

// engine/arrange.ts
var MAX_CLUSTER = 1e6;
function spellUse(command, use) {
  const { argument: option, negated } = use;
  const texts = textsOf(use);
  const { spellings, gnu } = command;
  const own = spellingsOf(spellings, option);
  const long = own.find(
    (it) => it.long && (!negated || hasNegation(spellings, it))
  );
  const short = negated ? void 0 : own.find((it) => !it.long);
  const best = long ?? short;
  if (!best) return void 0;
  const typed = spell(best, negated);
  const [first, ...others] = texts;
  const closed = (...words2) => ({
    words: words2,
    swallows: "nothing"
  });
  if (first === void 0) {
    if (negated || option.most === 0 || option.implicit !== void 0) {
      return closed(typed);
    }
  } else if (others.length === 0 && (long || !gnu)) {
    return closed(`${typed}=${first}`);
  } else if (option.most === 0) {
    const start = option.default;
    const steps = Number(first) - ((typeof start === "function" ? start() : start) ?? 0);
    if (!(steps > 0 && steps <= MAX_CLUSTER)) return void 0;
    return closed(`-${best.name.repeat(steps)}`);
  } else if (option.implicit !== void 0) {
    return first === "" ? void 0 : closed(typed + first);
  }
  const takesAny = gnu || option.hyphenValues;
  const attach = first !== void 0 && !takesAny && !isValueLike(command, first);
  if (attach && !short) return void 0;
  const words = attach ? [spell(short) + first, ...others] : [typed, ...texts];
  if (texts.length === option.most) return { words, swallows: "nothing" };
  return { words, swallows: takesAny ? "any" : "plain" };
}
function spellUses(command, uses) {
  const spelt = uses.map((use) => spellUse(command, use));
  if (spelt.includes(void 0)) return void 0;
  const words = spelt.flatMap((it) => it.words);
  return { words, swallows: spelt.at(-1).swallows };
}
function* entrances(line) {
  if (line.length === 1) return yield [...line];
  const key = line.at(-1).path.at(-1);
  for (const above of entrances(line.slice(0, -1))) {
    const parent = above.at(-1);
    yield [...above, childOf(parent, key)];
    if (parent.defaultCommand === key) yield [...above, defaultChildOf(parent)];
  }
}
function placeOptions({ uses }, levels, to, moves) {
  const placed = levels.map(() => []);
  for (const [{ role, id }, each] of uses) {
    if (role !== "option") continue;
    const home = levels.findIndex((level) => id < level.arguments.length);
    const argument = levels[home].arguments[id];
    const own = each.map((use) => ({ ...use, argument }));
    const moved = to > home ? spellUses(levels[to], own) : void 0;
    const spelt = moved && moves(moved) ? moved : spellUses(levels[home], own);
    if (!spelt) return void 0;
    placed[spelt === moved ? to : home].push(spelt);
  }
  return placed;
}
function ordersOf(options, positionals, unknown) {
  const [closed, open, greedy] = ["nothing", "plain", "any"].map(
    (kind) => options.filter((it) => it.swallows === kind).flatMap((it) => it.words)
  );
  const orders = [0, 1, unknown.length].flatMap((cut) => {
    const [early, late] = [unknown.slice(0, cut), unknown.slice(cut)];
    return [
      [open, closed, early, positionals, late, greedy],
      [closed, early, positionals, late, open, greedy],
      [open, early, closed, positionals, late, greedy],
      [open, early, closed, greedy, END_OF_OPTIONS, positionals, late],
      [closed, open, early, greedy, END_OF_OPTIONS, positionals, late],
      [positionals, open, early, closed, late, greedy]
    ].map((order) => order.flat());
  });
  return [...new Map(orders.map((it) => [JSON.stringify(it), it])).values()];
}
function* product([first, ...rest]) {
  if (!first) return yield [];
  for (const head of first) {
    for (const tail of product(rest)) yield [...head, ...tail];
  }
}
function wordsOf2({ uses }, argument) {
  return uses.get(argument)?.flatMap(textsOf) ?? [];
}
function unknownForms({ uses, unknown }, level) {
  const flags = [...uses.keys()].filter(({ most }) => most === 0);
  const carrier = level.spellings.all.find(
    ({ long, option }) => !long && flags.some(({ key }) => key === option.key)
  );
  const carried = unknown.map(
    (word2) => carrier && isDashed(word2) ? spell(carrier) + word2.slice(1) : word2
  );
  return [[...unknown], carried];
}
function* arrangements(plan) {
  const line = lineOf(plan.command);
  const passed = wordsOf2(plan, plan.command.passthrough);
  const tail = passed.length > 0 ? [END_OF_OPTIONS, ...passed] : [];
  const movers = [
    ({ swallows }) => swallows !== "nothing",
    ({ swallows }) => swallows === "nothing",
    () => true
  ];
  for (const levels of entrances(line)) {
    const collectors = plan.unknown.length > 0 ? levels.filter((level) => level.collects).reverse() : [void 0];
    for (const collector of collectors) {
      for (const to of levels.keys()) {
        for (const moves of to > 0 ? movers : [() => false]) {
          const options = placeOptions(plan, levels, to, moves);
          if (!options) continue;
          const orders = levels.map((level, i) => {
            const name = level.byDefault ? [] : level.path.slice(-1);
            const positionals = line[i].positionals.flatMap(
              (it) => wordsOf2(plan, it)
            );
            return (level === collector ? unknownForms(plan, level) : [[]]).flatMap((unknown) => ordersOf(options[i], positionals, unknown)).map((order) => [...name, ...order]);
          });
          for (const words of product(orders)) yield [...words, ...tail];
        }
      }
    }
  }
}
function effectOf(command, uses = []) {
  const last = uses.at(-1);
  if (!last) return void 0;
  if (last.argument.most > 0) {
    return [last.negated, uses.flatMap(textsOf)];
  }
  const parse = createParse(command, [], []);
  for (const use of uses) apply(parse, use);
  return [parse.values[last.argument.key], parse.faults.length];
}
function findMismatch(plan, words) {
  const { command, uses, faults, exit: exit2, unknown } = match(
    words,
    lineOf(plan.command)[0]
  );
  const found = /* @__PURE__ */ new Map();
  for (const use of uses) {
    if (!found.has(use.argument.key)) found.set(use.argument.key, []);
    found.get(use.argument.key).push(use);
  }
  const differs = (argument2) => !isSame(
    effectOf(plan.command, found.get(argument2.key)),
    effectOf(plan.command, plan.uses.get(argument2))
  );
  const argument = [...plan.uses.keys()].find(differs) ?? plan.command.arguments.find(differs);
  if (argument) return argument.key;
  if (command.path.join(" ") !== plan.command.path.join(" ")) return "command";
  const sound = !exit2 && faults.length === 0 && isSame(unknown.map(({ text }) => text), plan.unknown);
  if (!sound) return plan.unknown.length > 0 ? "unknown" : "command";
}

// engine/unconvert.ts
function textOf(argument, item) {
  if (findMisfit(argument, item)) return void 0;
  if (argument.format) return argument.format(item);
  if (typeof item !== "number") return String(item);
  if (Object.is(item, -0)) return "-0";
  if (isConverted(argument)) return String(item);
  if (!Number.isFinite(item)) return void 0;
  const large = Math.abs(item) > Number.MAX_SAFE_INTEGER;
  return large ? item.toExponential() : String(item);
}
function isConverted({ kind }) {
  return kind === "converter" || kind === "schema";
}
function join(items, delimiter) {
  const words = [[]];
  for (const item of items) {
    if (item.includes(delimiter)) return void 0;
    const lone = words.length === 1 && isSame(words[0], ["-"]);
    if (lone && (item || items.length > 2)) words.push([]);
    words.at(-1).push(item);
    if ((item + delimiter).indexOf(delimiter) < item.length) words.push([]);
  }
  const joined = words.filter((word2) => word2.length > 0).map((word2) => word2.join(delimiter));
  return joined.includes("") ? void 0 : joined;
}
function chunk(words, size) {
  const chunks = [];
  for (let i = 0; i < words.length; i += size) {
    chunks.push(words.slice(i, i + size));
  }
  return chunks;
}
function share(command, option, words) {
  const { fewest, most, hyphenValues } = option;
  if (hyphenValues || command.gnu) return chunk(words, most);
  const stretches = [];
  for (const word2 of words) {
    if (stretches.length === 0 || !isValueLike(command, word2)) {
      stretches.push([]);
    }
    stretches.at(-1).push(word2);
  }
  return stretches.flatMap((stretch) => {
    const uses = [];
    let start = 0;
    for (let left = Math.ceil(stretch.length / most) || 1; left > 0; left--) {
      const rest = stretch.length - start;
      const size = left > 1 ? Math.max(fewest, rest - (left - 1) * most) : rest;
      uses.push(stretch.slice(start, start += size));
    }
    return uses;
  });
}
function listTexts(command, argument, items) {
  const { role, shape, fewest, most, multiple, delimiter } = argument;
  const words = delimiter === void 0 ? items : items.length > 0 ? join(items, delimiter) : [""];
  if (!words) return void 0;
  if (role === "positional" || !(multiple || shape === "map")) return [words];
  if (words.length === 0) return fewest === 0 ? [[]] : void 0;
  if (shape === "tuples") return chunk(words, most);
  const hasEquals2 = !command.gnu || argument.long !== void 0;
  if (most === 1 || fewest <= 1 && hasEquals2) return chunk(words, 1);
  if (delimiter === void 0) return share(command, argument, words);
  const size = hasEquals2 && !argument.hyphenValues && !command.gnu ? fewest : most;
  const padding = Array(size === MAX_WORDS ? fewest : size).fill("");
  return words.map((word2) => [word2, ...padding.slice(1)]);
}
function implicitTexts(command, option, items) {
  const bare = [option.implicit].flat();
  if (items.length === 0 && bare.length === 0) return [[]];
  const uses = [];
  let run2 = [];
  const flush = () => {
    const texts = run2.length > 0 ? listTexts(command, option, run2) : [];
    for (const use of texts ?? []) uses.push(use);
    run2 = [];
    return texts;
  };
  for (let i = 0; i < items.length; i++) {
    if (bare.length > 0 && isSame(items.slice(i, i + bare.length), bare)) {
      if (!flush()) return void 0;
      uses.push([]);
      i += bare.length - 1;
    } else {
      const text = textOf(option, items[i]);
      if (text === void 0) return void 0;
      run2.push(text);
    }
  }
  if (items.length > 0) return flush() && uses;
  return option.delimiter === void 0 ? void 0 : [[""]];
}
function valueTexts(command, argument, value) {
  const { kind, shape, implicit, fewest, most } = argument;
  if (value === void 0) return void 0;
  if (kind === "boolean" && value === true) return [[]];
  const items = itemsOf(argument, value);
  if (!items) return void 0;
  if (implicit !== void 0) {
    if (shape === "list") return implicitTexts(command, argument, items);
    if (isSame(value, implicit)) return [[]];
  }
  if (value === null && argument.default === null) return void 0;
  let texts = items.map((item) => textOf(argument, item));
  if (texts.includes(void 0)) return void 0;
  if (shape === "single") return [texts];
  if (shape === "map") {
    const keys = Object.keys(value);
    if (keys.some((key) => key === "" || key.includes("="))) return void 0;
    texts = keys.map((key, i) => `${key}=${texts[i]}`);
  }
  const uses = listTexts(command, argument, texts);
  return uses?.every(({ length }) => length >= fewest && length <= most) ? uses : void 0;
}
function unconvert(command, argument, value) {
  const useOf = (texts2, negated) => createUse(argument, "cli", void 0, texts2, negated);
  const ways = [];
  if (argument.negates && isSame(value, negatedValue(argument))) {
    ways.push([useOf([], true)]);
  }
  const guessed = ways.length > 0 && value === false && isConverted(argument);
  const texts = guessed ? void 0 : valueTexts(command, argument, value);
  if (texts) ways.push(texts.map((each) => useOf(each)));
  if (texts && argument.role === "positional" && argument.delimiter) {
    ways.push([useOf(["", ...texts[0]])]);
  }
  return ways;
}

// engine/to_args.ts
var MAX_TRIES = 2e4;
function cannotWrite(key, reason) {
  throw new RangeError(`${quote(key)} cannot be written: ${reason}`);
}
function setBack(search, key, reason) {
  search.obstacle ??= [key, reason];
  if (++search.tries > MAX_TRIES) cannotWrite(...search.obstacle);
}
function toArgs(values, spec) {
  const wanted = values;
  const command = commandOf(spec, wanted);
  const unknown = unknownOf(command, wanted);
  const { search, needed } = startSearch(command, wanted);
  for (const start of starts(search, needed)) {
    for (const chosen of satisfy(search, start)) {
      const uses = new Map([...chosen].sort(([a], [b]) => a.id - b.id));
      const plan = { command, uses, unknown };
      for (const words of arrangements(plan)) {
        const key = findMismatch(plan, words);
        if (key === void 0) return words;
        setBack(search, key, "its words would be read as something else");
      }
    }
  }
  cannotWrite(...search.obstacle ?? ["unknown", "no command collects it"]);
}
function commandOf(spec, wanted) {
  let command = commandAt(spec);
  if (command.commandKeys) {
    command = commandAt(spec, `${wanted.command ?? ""}`);
    while (command.defaultCommand !== void 0) {
      command = childOf(command, command.defaultCommand);
    }
    if (requiresCommand(command)) cannotWrite("command", "it is incomplete");
  }
  for (const [key, value] of Object.entries(wanted)) {
    if (value !== void 0 && !Object.hasOwn(command.blank, key)) {
      cannotWrite(key, "this command has no such key");
    }
  }
  return command;
}
function unknownOf(command, wanted) {
  const unknown = findNamed(command, "unknown") ? [] : wanted.unknown ?? [];
  if (Array.isArray(unknown) && unknown.every((it) => typeof it === "string")) {
    return unknown;
  }
  cannotWrite("unknown", "it is no list of words");
}
function isDefault(argument, value, fallback) {
  if (isSame(value, fallback)) return true;
  if (!isConverted(argument) || !value || !fallback) return false;
  const [a, b] = [value, fallback].map(
    (it) => itemsOf(argument, it)?.map((item) => textOf(argument, item))
  );
  return argument.shape !== "map" && isSame(a, b) && !a?.includes("[object Object]");
}
function startSearch(command, wanted) {
  const parse = createParse(command, [], []);
  const ways = /* @__PURE__ */ new Map();
  const needed = [];
  const line = lineOf(command);
  const scopes = line.some(({ gnu }) => gnu) ? line.flatMap(withDefaults) : [];
  for (const argument of command.arguments) {
    const { id, key, role, shape } = argument;
    if (shape === "exit") continue;
    const home = line.find((it) => id < it.arguments.length);
    const other = scopes.find(
      ({ gnu, spellings }) => gnu !== home.gnu && bestSpelling(spellings, argument)
    );
    const fallback = defaultOf(parse, argument);
    const value = Object.hasOwn(wanted, key) ? wanted[key] : fallback;
    parse.values[key] = value;
    const found = (other ? [home, other] : [home]).flatMap(
      (scope) => unconvert(scope, argument, value).filter((uses) => role === "positional" || spellUses(scope, uses))
    );
    ways.set(argument, argument.most === 0 ? found.slice(0, 1) : found);
    if (isDefault(argument, value, fallback)) continue;
    if (ways.get(argument).length === 0) {
      cannotWrite(key, "no words give its value");
    }
    needed.push(argument);
  }
  return {
    search: { parse, ways, wanted, tries: 0, obstacle: void 0 },
    needed
  };
}
function* starts({ ways }, needed) {
  const spare = [...ways.keys()].filter((it) => ways.get(it).length > 0 && !needed.includes(it));
  yield needed;
  for (const argument of spare) yield [...needed, argument];
  yield [...needed, ...spare.filter(({ role }) => role === "positional")];
}
function* satisfy(search, pending, before = /* @__PURE__ */ new Map()) {
  const chosen = new Map(before);
  for (const [i, argument] of pending.entries()) {
    const ways = search.ways.get(argument) ?? [];
    if (ways.length === 1) {
      chosen.set(argument, ways[0]);
      continue;
    }
    for (const uses of ways) {
      yield* satisfy(search, pending.slice(i + 1), chosen.set(argument, uses));
    }
    return;
  }
  const lack = findLack(search, chosen);
  if (!lack) return yield chosen;
  const helpers = lack.helpers.filter((it) => !chosen.has(it) && search.ways.get(it)?.length);
  if (helpers.length === 0) {
    setBack(search, lack.key, "the rules do not allow these values");
  }
  for (const helper of helpers) yield* satisfy(search, [helper], chosen);
}
function findLack({ parse, wanted }, chosen) {
  const { command, given, faults } = parse;
  given.fill(void 0);
  faults.length = 0;
  for (const [{ id }, uses] of chosen) given[id] = uses.at(-1);
  const named = (key) => findNamed(command, key);
  for (const group of command.groups) {
    const result = wanted[group.key];
    if (!Object.hasOwn(wanted, group.key)) continue;
    if (isSame(valueOf(parse, group), result)) continue;
    const off = group.members.find(
      (member) => [result].flat().includes(member.key) && !onBy(given, member)
    );
    return { key: group.key, helpers: off ? argumentsOf(off) : [] };
  }
  checkRules(parse);
  const fault = faults.find((it) => it.code === "conflict") ?? faults[0];
  if (fault?.code === "missing-required") {
    const { wanted: wanted2, demand: demand2 } = fault;
    const others = demand2.rule === "requiredUnless" ? wanted2.requiredUnless.map((key) => named(key)) : [];
    return {
      key: wanted2.key,
      helpers: [wanted2, ...others].flatMap(argumentsOf)
    };
  }
  if (fault) {
    const use = "uses" in fault ? fault.uses[1] : fault.use;
    return { key: use.argument.key, helpers: [] };
  }
  for (const { positionals } of lineOf(command)) {
    const last = positionals.findLastIndex(
      (it) => (chosen.get(it)?.[0]?.texts?.length ?? 0) > needsOf(it)
    );
    const gap = positionals.find((it, i) => i < last && !chosen.has(it));
    if (gap) return { key: gap.key, helpers: [gap] };
  }
}

// text/plain.ts
var TAB_STOP = 8;
function plainText(line) {
  const cells = line.replace(new RegExp(ANSI_CODE, "g"), "").split("	");
  return cells.map((cell) => echo(cell, Infinity)).reduce(
    (done, cell) => done + " ".repeat(TAB_STOP - columns(done) % TAB_STOP) + cell
  );
}

// generate/complete.ts
async function complete(words, spec) {
  const { candidates, paths } = await offerFor(words, spec);
  return paths ? { candidates, paths } : { candidates };
}
async function offerFor(words, spec) {
  const root = compile(spec);
  if (!checkWords(words)) return { candidates: [] };
  const word2 = words.at(-1) ?? "";
  const before = matchSoFar(words.slice(0, -1), root);
  const lost = isFatal(before.faults[0]) && before.faults[0].code === "unknown-command";
  if (before.exit || lost) return { candidates: [] };
  const offers = await Promise.all(offersAt(before, word2, root));
  const found = /* @__PURE__ */ new Map();
  for (const candidate of offers.flatMap((offer) => offer.candidates)) {
    if (!found.has(candidate.value)) found.set(candidate.value, candidate);
  }
  const paths = offers.find((offer) => offer.paths === "file") ?? offers.find((offer) => offer.paths);
  return { ...paths, candidates: [...found.values()] };
}
function offersAt(before, word2, root) {
  const { args, command, mode, open } = before;
  const scopes = withDefaults(command);
  const given = [];
  for (const use of before.uses) given[use.argument.id] = use;
  const options = () => scopes.map((scope) => ({ candidates: optionsOf(scope, given, word2) }));
  if (open) {
    const { argument } = open;
    const takesAny = argument.hyphenValues || command.gnu;
    const values = valuesOf2(argument, "", word2);
    if (takesAny || textsOf(open).length < argument.fewest) {
      return takesAny || isValueLike(command, word2) ? [values] : [];
    }
    if (!word2.startsWith("-")) return [values];
    if (isValueLike(command, word2)) return [values, ...options()];
  }
  if (before.help) return [{ candidates: commandsOf(command, word2) }];
  if (mode === "options" && isDashed(word2)) {
    const last = matchSoFar([...args, word2], root).uses.findLast((use) => use.argument.role === "option");
    const text = last?.index === args.length ? last.text : void 0;
    if (text !== void 0) {
      const lead = word2.slice(0, word2.length - text.length);
      return last.negated ? [] : [valuesOf2(last.argument, lead, text)];
    }
    if (!isValueLike(command, word2)) return options();
  }
  const positionals = positionalsAt(before).filter(
    (it) => !isBarred(scopes.at(-1), given, it)
  );
  const commands = expectsCommand(before) ? commandsOf(command, word2) : [];
  const wantsOptions = mode === "options" && (word2 === "-" || positionals.length + commands.length === 0);
  return [
    { candidates: commands },
    ...positionals.map((positional) => valuesOf2(positional, "", word2)),
    ...wantsOptions ? options() : []
  ];
}
function candidateOf(value, about = []) {
  const description = about.map(
    ({ text }) => plainText(text.replaceAll("\n", " "))
  ).join(" ").replace(/\s+/g, " ").trim();
  return description ? { value, description } : { value };
}
function commandsOf(command, word2) {
  return commandRows(command).flatMap(({ term, description }) => {
    const aliases = command.spec.commands[term]?.aliases ?? [];
    const name = [term, ...aliases].find((it) => it.startsWith(word2));
    return name === void 0 ? [] : [candidateOf(name, description)];
  });
}
function isBarred(command, given, argument) {
  return rivalsOf(command, argument).some((rival) => onBy(given, rival));
}
function optionsOf(command, given, word2) {
  const { spellings } = command;
  const options = [...new Set(spellings.all.map(({ option }) => option))];
  return options.flatMap((option) => {
    const repeatable = isCollected(option) || option.kind === "count";
    const usedUp = option.shape !== "exit" && given[option.id] && !repeatable;
    if (option.hidden || usedUp || isBarred(command, given, option)) return [];
    const own = spellingsOf(spellings, option);
    const longs = own.filter(({ long }) => long);
    const negations = longs.filter(
      (it) => word2.startsWith("--no") ? hasNegation(spellings, it) : showsNegation(command, it)
    );
    return [
      own.filter(({ long }) => !long).map((it) => spell(it)),
      longs.map((it) => spell(it)),
      negations.map((it) => spell(it, true))
    ].flatMap((forms) => forms.find((form) => form.startsWith(word2)) ?? []).map((form) => candidateOf(form, describe(descriptionOf(option), true)));
  });
}
function positionalsAt({ command, count, mode }) {
  const scopes = withDefaults(command);
  const { passthrough } = scopes.at(-1);
  if (mode === "after-dashes" && passthrough) return [passthrough];
  const scope = count < command.room ? command : scopes.slice(1).find(({ room }) => room > 0);
  if (!scope) return [];
  const place = scope === command ? count : 0;
  const owners = /* @__PURE__ */ new Set();
  const least = Math.max(place + 1, scope.needed);
  const most = Math.min(place + 1 + scope.needed, scope.room);
  for (let total = least; total <= most; total++) {
    let [left, reserved] = [total, scope.needed];
    owners.add(
      scope.positionals.find((positional) => {
        reserved -= needsOf(positional);
        left -= shareOf(positional, left, reserved);
        return total - left > place;
      })
    );
  }
  return [...owners];
}
async function valuesOf2(argument, lead, text) {
  const { kind, allowed, choices, complete: complete2, delimiter, map } = argument;
  let prefix = delimiter === void 0 ? text : text.split(delimiter).at(-1);
  if (argument.hidden) return { candidates: [] };
  if (map && typeof complete2 !== "function") {
    if (!prefix.includes("=")) return { candidates: [] };
    prefix = prefix.slice(prefix.indexOf("=") + 1);
  }
  lead += text.slice(0, text.length - prefix.length);
  let values = kind === "boolean" ? ["true", "false"] : allowed ?? [];
  if (typeof complete2 === "function") {
    try {
      values = [...await complete2(prefix)];
    } catch {
      values = [];
    }
  }
  const fold = (it) => argument.ignoreCase ? it.toLowerCase() : it;
  const fits = (value) => fold(value).startsWith(fold(prefix));
  const candidates = values.map(String).filter(fits).map((value) => {
    const about = isRecord(choices) && Object.hasOwn(choices, value) ? describe(choices[value], true) : [];
    return candidateOf(lead + value, about);
  });
  return typeof complete2 === "string" ? { candidates, paths: complete2, lead } : { candidates };
}

// generate/pages.ts
function plainLines(text) {
  return text.split(/\r\n?|\n/).map(plainText);
}
function pagesOf(spec) {
  return treeOf(compile(spec)).filter(
    (command) => !lineOf(command).some((it) => it.parent && it.spec.hidden)
  ).map((command) => ({
    command,
    title: titleOf(command),
    usage: plainLines(usageOf(command)).map((line) => line.trim()).filter(
      Boolean
    ),
    description: describe(command.spec.description, false),
    // What every command shares is said once, where it is declared.
    sections: sectionsOf(command, false).map(({ heading, rows }) => ({
      heading,
      rows: rows.filter(
        ({ argument }) => !(command.parent && argument && isBuiltIn(argument))
      )
    })).filter(
      ({ heading, rows }) => heading !== GLOBAL_OPTIONS && rows.length > 0
    ),
    examples: command.spec.examples ?? [],
    epilog: describe(command.spec.epilog, false)
  }));
}
function notesOf2({ command }, { argument, notes }) {
  return argument?.global && command.commandKeys ? [...notes, "[global]"] : notes;
}

// generate/man.ts
var ESCAPES = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti"
};
var LINE_LENGTH = 76;
function escape(text) {
  return plainText(text).replace(/[\\\-'"`^~]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0).toString(16).toUpperCase();
    return ESCAPES[character] ?? `\\[u${code.padStart(4, "0")}]`;
  });
}
function guard(line) {
  return line.replace(/^(?=\.|$)/, "\\&").replace(/[.!?][)\]]*$/, "$&\\&");
}
function filled(words) {
  return fillLines(words, LINE_LENGTH, false).map(guard);
}
function prose(text) {
  return filled(wordsOf(text).map(escape));
}
function literal(text) {
  const lines = plainLines(text).map((line) => guard(escape(line.trimEnd())));
  return [".nf", ...lines, ".fi"];
}
function syntax(text) {
  return tokensOf(text).map((token, i) => {
    if (i % 2 === 0) return escape(token);
    return `\\f${partOf(token) === "literal" ? "B" : "I"}${escape(token)}\\fR`;
  }).join("");
}
function paragraphs(parts, pause = ".PP") {
  return parts.filter((part) => part.length > 0).flatMap(
    (part, i) => i === 0 || /^\.(?:TP|IP|RS)/.test(part[0]) ? part : [pause, ...part]
  );
}
function blockParts(blocks) {
  return blocks.map(({ kind, marker, text }) => {
    if (kind !== "item") return kind === "prose" ? prose(text) : literal(text);
    const indent2 = marker.search(/\S/);
    const mark = marker.trim();
    const item = [`.IP "${escape(mark)}" ${mark.length + 1}`, ...prose(text)];
    return indent2 > 0 ? [`.RS ${indent2}`, ...item, ".RE"] : item;
  });
}
function rowLines(page, row) {
  const { term, description, choices } = row;
  const notes = notesOf2(page, row).join(" ");
  const [first, ...others] = description;
  const opens = first?.kind === "prose";
  const simple = description.length === (opens ? 1 : 0);
  const rest = paragraphs([
    ...blockParts(opens ? others : description),
    ...choices.map(([choice, meaning]) => [
      ".TP",
      `\\fB${escape(showValue(choice))}\\fR`,
      ...prose(meaning.replaceAll("\n", " "))
    ]),
    simple ? [] : prose(notes)
  ]);
  const pause = opens && !rest[0]?.match(/^\.(?:TP|IP|RS)/) ? [".PP"] : [];
  return [
    ".TP",
    guard(syntax(term)),
    ...prose(`${opens ? first.text : ""} ${simple ? notes : ""}`),
    ...rest.length > 0 ? [".RS", ...pause, ...rest, ".RE"] : []
  ];
}
function usageLines({ usage }) {
  return usage.flatMap((line, i) => [
    ...i > 0 ? [".br"] : [],
    ...filled(wordsOf(syntax(line)))
  ]);
}
function partsOf(page) {
  const examples = page.examples.flatMap(({ command, description }) => [
    ...blockParts(describe(description, false)),
    [".RS 4", ".PP", ...literal(command), ".RE"]
  ]);
  return [
    ...page.sections.map(({ heading, rows }) => [
      heading,
      rows.flatMap((row) => rowLines(page, row))
    ]),
    ["Examples", paragraphs(examples)],
    ["Notes", paragraphs(blockParts(page.epilog))]
  ];
}
function commandLines(page) {
  return [
    `.SS "${escape(page.title)}"`,
    ...paragraphs([
      usageLines(page),
      ...blockParts(page.description),
      ...partsOf(page).flatMap(
        ([heading, lines]) => lines.length > 0 ? [[`\\fI${escape(heading)}:\\fR`], lines] : []
      )
    ])
  ];
}
function environmentLines(pages) {
  return pages.flatMap(
    ({ command, title }) => command.withEnv.slice(command.parent?.withEnv.length).filter(({ hidden }) => !hidden).flatMap((argument) => [
      ".TP",
      `\\fB${escape(argument.env)}\\fR`,
      ...prose(`Sets ${labelOf(command, argument)} of ${title}.`)
    ])
  );
}
function formatMan(spec, options = {}) {
  const { section = 1, date = /* @__PURE__ */ new Date() } = options;
  if (!/^\w+$/.test(`${section}`)) {
    throw new RangeError(`${quote(`${section}`)} is no section of the manual`);
  }
  const day = typeof date === "string" ? date : date.toISOString().slice(0, 10);
  const pages = pagesOf(spec);
  const [root, ...commands] = pages;
  const source = [root.title, spec.version].filter(Boolean).join(" ");
  const summary = describe(spec.description, true)[0]?.text.split("\n")[0];
  const own = partsOf(root);
  const closing = own.splice(-2);
  const sections = [
    [
      "Name",
      prose(`${root.title} - ${summary?.replace(/\.$/, "") ?? "manual"}`)
    ],
    ["Synopsis", usageLines(root)],
    ["Description", paragraphs(blockParts(root.description))],
    ...own,
    ["Command reference", commands.flatMap(commandLines)],
    ["Environment", environmentLines(pages)],
    ...closing
  ];
  return [
    `.TH "${escape(root.title.toUpperCase())}" "${section}" "${escape(day).replaceAll("\\-", "-")}" "${escape(source)}"`,
    // A hyphen that breaks a name would be taken for a part of it.
    ".nh",
    ".ad l",
    ...sections.flatMap(
      ([heading, lines]) => lines.length > 0 ? [`.SH "${escape(heading.toUpperCase())}"`, ...lines] : []
    ),
    ""
  ].join("\n");
}

// generate/markdown.ts
function escape2(text) {
  return wordsOf(text).map(plainText).join(" ").replace(/[\\`*[\]<>|&~#$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replace(/^[-+=]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function fenceFor(text, least) {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(
    runs.reduce((most, run2) => Math.max(most, run2.length + 1), least)
  );
}
function codeSpan(text) {
  const fence = fenceFor(text, 1);
  const space = fence.length > 1 ? " " : "";
  return fence + space + plainText(text) + space + fence;
}
function codeBlock(text, language = "text") {
  const fence = fenceFor(text, 3);
  return [fence + language, ...plainLines(text), fence];
}
function spaced(parts) {
  return parts.filter((part) => part.length > 0).flatMap((part, i) => i > 0 ? ["", ...part] : part);
}
function blockLines(blocks) {
  const open = [];
  return blocks.flatMap(({ kind, marker, text }, i) => {
    const gap = i > 0 && (kind !== "item" || open.length === 0) ? [""] : [];
    if (kind !== "item") {
      open.length = 0;
      return [...gap, ...kind === "prose" ? [escape2(text)] : codeBlock(text)];
    }
    const written = marker.search(/\S/);
    while (open.length > 0 && open.at(-1).written >= written) open.pop();
    const lead = " ".repeat(open.at(-1)?.inner ?? 0) + (/\d/.test(marker) ? `${marker.trim()} ` : "- ");
    open.push({ written, inner: lead.length });
    return [...gap, lead + escape2(text)];
  });
}
function rowLines2(page, row) {
  const { term, description, choices } = row;
  const [first, ...others] = description;
  const opens = first?.kind === "prose";
  const said = escape2(
    [opens ? first.text : "", ...notesOf2(page, row)].join(" ")
  );
  return hang(
    "- ",
    spaced([
      [codeSpan(term) + (said && `: ${said}`)],
      blockLines(opens ? others : description),
      choices.map(
        ([choice, meaning]) => `- ${codeSpan(showValue(choice))}` + (meaning && `: ${escape2(meaning.replaceAll("\n", " "))}`)
      )
    ])
  );
}
function pageLines(page) {
  const { command, title, usage, description, sections, examples } = page;
  const level = command.parent ? "##" : "#";
  const version = command.spec.version;
  return spaced([
    [`${level} ${escape2(title)}`],
    version ? [`Version ${escape2(version)}`] : [],
    blockLines(description),
    codeBlock(usage.join("\n")),
    ...sections.flatMap(({ heading, rows }) => [
      [`${level}# ${escape2(heading)}`],
      rows.flatMap((row) => rowLines2(page, row))
    ]),
    examples.length > 0 ? [`${level}# Examples`] : [],
    ...examples.flatMap((example) => [
      blockLines(describe(example.description, false)),
      codeBlock(example.command, "sh")
    ]),
    page.epilog.length > 0 ? [`${level}# Notes`] : [],
    blockLines(page.epilog)
  ]);
}
function formatMarkdown(spec) {
  return `${spaced(pagesOf(spec).map(pageLines)).join("\n")}
`;
}

// generate/shell_words.ts
var C_ESCAPES = {
  n: "\n",
  t: "	",
  r: "\r"
};
function splitLine(line) {
  const words = [];
  let word2;
  let quote2 = "";
  let redirected = false;
  const add = (text) => word2 = (word2 ?? "") + text;
  const endWord = () => {
    if (word2 === void 0) return;
    if (!redirected) words.push(word2);
    word2 = void 0;
    redirected = false;
  };
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    const next = line[at + 1] ?? "";
    if (quote2 && character === quote2.at(-1)) {
      quote2 = "";
    } else if (character === "\\" && quote2 !== "'" && (quote2 !== '"' || '$`"\\\n'.includes(next))) {
      if (next !== "\n") add(quote2 === "$'" && C_ESCAPES[next] || next);
      at++;
    } else if (quote2) {
      add(character);
    } else if (character === "'" || character === '"' || character + next === "$'") {
      quote2 = character === "$" ? "$'" : character;
      at += quote2.length - 1;
      add("");
    } else if (character === "<" || character === ">") {
      if (/^(?:\d+|&)$/.test(word2 ?? "")) word2 = void 0;
      endWord();
      redirected = true;
    } else if (" 	\n".includes(character)) {
      endWord();
    } else {
      add(character);
    }
  }
  return { words: [...words, word2 ?? ""], quote: quote2, redirected };
}
function quoteForBash(text, quote2) {
  if (!quote2) return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, "\\$&");
  const mark = quote2.at(-1);
  const quoted = quote2 === "'" ? text.replaceAll("'", "'\\''") : quote2 === '"' ? text.replace(/[$`"\\]/g, "\\$&").replaceAll("!", '"\\!"') : text.replace(/['\\]/g, "\\$&");
  return (quoted.startsWith(mark) ? mark : "") + quoted + (quoted.endsWith(mark) ? mark : "");
}

// generate/shells.ts
var REQUEST = "--__complete=1";
function bashScript(name, id) {
  return `${id}() {
  local paths lead candidate
  COMPREPLY=()
  {
    IFS= read -r paths && IFS= read -r lead || return 0
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <("\${1/#\\~/$HOME}" ${REQUEST} bash "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  case $paths in
    file) compopt -o default 2>/dev/null ;;
    directory) compopt -o dirnames 2>/dev/null ;;
  esac
  if [[ \${#COMPREPLY[@]} == 1 && \${COMPREPLY[0]} == *[/=] ]]; then
    compopt -o nospace 2>/dev/null
  fi
  return 0
}
complete -F ${id} -- ${name}
`;
}
function zshScript(name, id) {
  const autoload = /^[\w.+-]+$/.test(name) ? `#compdef ${name}
` : "";
  return `${autoload}${id}() {
  local program=\${\${(Q)words[1]}/#\\~/$HOME} result=1
  local -a lines whole partial
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" 2>/dev/null </dev/null)}")
  whole=(\${\${(M)lines[3,-1]:#+*}#+})
  partial=(\${\${(M)lines[3,-1]:#-*}#-})
  _describe -t values value whole -- partial -S '' && result=0
  compset -p \${#lines[2]}
  case $lines[1] in
    file) _files && result=0 ;;
    directory) _files -/ && result=0 ;;
  esac
  return result
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${id} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
  compdef ${id} ${name}
fi
`;
}
function fishScript(name, id) {
  return `function ${id}
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l word (string unescape -- "$typed"; or string unescape -- (string sub -e -1 -- "$typed"))
    set -l program (string replace -r '^~' -- "$HOME" $words[1])
    type -q -- $program; or return
    set -l lines ($program ${REQUEST} fish $words[2..] "$word" 2>/dev/null </dev/null)
    string join \\n -- $lines[3..]
    contains -- "$lines[1]" file directory; or return
    # A command that does not exist gets fish's own completion of paths.
    set -l rest (string sub -s (math (string length -- "$lines[2]") + 1) -- "$typed")
    set -l paths (complete -C "${id}_paths $rest")
    test $lines[1] = file; or set paths (string match -er -- '/(\\t|$)' $paths)
    string join \\n -- "$lines[2]"$paths
end
complete -c ${name} -e
complete -c ${name} -f -a '(${id})'
`;
}
function quoteName(shell, name) {
  if (/^[\w.+-]+$/.test(name)) return name;
  if (shell !== "fish") return `'${name.replaceAll("'", "'\\''")}'`;
  const inner = name.replace(/[ "$'()*;<>?[\\\]{|}~#&]/g, "\\$&");
  return `'${inner.replace(/['\\]/g, "\\$&")}'`;
}
function completionScript(shell, name) {
  if (!/^[^-=][^=]*$/.test(name) || [...name].some(isControl)) {
    throw new RangeError(`${quote(name)} cannot be the name of a command`);
  }
  const encoded = name.replace(
    /[^a-z\d]/gi,
    (character) => `_${character.charCodeAt(0).toString(16)}_`
  );
  const id = `_complete_${encoded}`;
  const word2 = quoteName(shell, name);
  if (shell === "bash") return bashScript(word2, id);
  if (shell === "zsh") return zshScript(word2, id);
  if (shell === "fish") return fishScript(word2, id);
  throw new RangeError(
    `no script for ${quote(`${shell}`)}: use bash, zsh or fish`
  );
}
function answerOf({ candidates, paths, lead = "" }, write) {
  const printable = (text) => ![...text].some(isControl);
  return [
    paths && printable(lead) ? paths : "none",
    printable(lead) ? lead : "",
    ...candidates.filter(({ value }) => value && printable(value)).map(write),
    ""
  ].join("\n");
}
async function answer(spec, [shell, ...request]) {
  if (shell === "fish") {
    return answerOf(
      await offerFor(request, spec),
      ({ value, description }) => description ? `${value}	${description}` : value
    );
  }
  const [line = "", replaced = ""] = request;
  const { words, redirected } = splitLine(line);
  const offer = redirected ? { candidates: [], paths: "file" } : await offerFor(words.slice(1), spec);
  if (shell === "zsh") {
    const escape3 = (text) => text.replace(/[:\\]/g, "\\$&");
    return answerOf(
      offer,
      ({ value, description }) => (/[/=]$/.test(value) ? "-" : "+") + escape3(value) + (description ? `:${description.replaceAll("\\", "\\\\")}` : "")
    );
  }
  const kept = splitLine(line.slice(0, line.length - replaced.length));
  const start = kept.words.at(-1).length;
  return answerOf(
    offer,
    ({ value }) => quoteForBash(value.slice(start), kept.quote)
  );
}
async function answerCompletion(spec) {
  const [first, ...request] = programArgs();
  if (first !== REQUEST) return;
  print("stdout", await answer(spec, request));
  exit(0);
}
export {
  ArgList,
  EarlyExit,
  Lexer,
  ParseError,
  SpecError,
  answerCompletion,
  checkSpec,
  complete,
  completionScript,
  defineSpec,
  exitWith,
  formatError,
  formatHelp,
  formatMan,
  formatMarkdown,
  formatUsage,
  parseArgs,
  parseArgsOrExit,
  scanArgs,
  toArgs,
  tryParseArgs,
  usageError
};
