// Draws the README's picture from the real output of an example.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DENO_CONFIG, fail, ROOT, spawn } from "./toolchain.mjs";

const PICTURE = "docs/images/pack.svg";
const TITLE =
  "The help of the program pack, and its error for a mistyped option";
const RUNS = [
  { args: ["--help"], status: 0 },
  { args: ["--levle", "3"], status: 2 },
];

const FONTS = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const FONT_SIZE = 14;
/** The widest of those fonts needs a little over 0.6 of its size. */
const COLUMN_WIDTH = 0.61 * FONT_SIZE;
const LINE_HEIGHT = 20;
const PADDING = 18;

// The picture has its own background, so it suits a light page and a dark one.
const BACKGROUND = "#161b22";
const BORDER = "#444c56";
const FOREGROUND = "#e6edf3";

/**
 * The SVG attribute for each ANSI style code.
 * @type {Record<string, string>}
 */
const ATTRIBUTES = {
  1: 'font-weight="bold"',
  2: 'fill="#9198a1"',
  4: 'text-decoration="underline"',
  31: 'fill="#ff7b72"',
  32: 'fill="#56d364"',
  36: 'fill="#56d4dd"',
};

/** Returns the lines that a terminal would show, with their escape sequences. */
function recordSession() {
  const env = {
    FORCE_COLOR: "1",
    NO_COLOR: undefined,
    COLUMNS: undefined,
    TERM: "xterm",
  };
  return RUNS.map(({ args, status }) => {
    const command = [
      "run",
      "--quiet",
      "--allow-env",
      DENO_CONFIG,
      "examples/pack.ts",
    ];
    const result = spawn("deno", [...command, ...args], { stdio: "pipe", env });
    const output = result.stdout + result.stderr;
    if (result.status !== status || !output.includes("\x1b[")) {
      fail(
        `'pack ${
          args.join(" ")
        }' must print in colour and exit with ${status}:\n${output}`,
      );
    }
    return `\x1b[2m$\x1b[0m pack ${args.join(" ")}\n${output.trimEnd()}`;
  }).join("\n\n").split("\n");
}

/**
 * Splits a line into pieces of text, each with the style codes that apply.
 * @param {string} line
 */
function splitByStyle(line) {
  const [first, ...rest] = line.split("\x1b[");
  /** @type {string[]} */
  let codes = [];
  const pieces = rest.map((piece) => {
    const [, list, text] = /^([\d;]+)m(.*)$/.exec(piece) ?? [];
    if (list === undefined) {
      fail(`cannot draw the escape sequence in: ${piece}`);
    }
    for (const code of list.split(";")) {
      codes = code === "0" ? [] : [...codes, code];
    }
    return { text, codes };
  });
  return [{ text: first, codes: [] }, ...pieces].filter(({ text }) => text);
}

/** @param {{ text: string, codes: string[] }} piece */
function drawPiece({ text, codes }) {
  const escaped = text.replace(/[&<>]/g, (it) => `&#${it.charCodeAt(0)};`);
  const attributes = codes.map((code) =>
    ATTRIBUTES[code] ?? fail(`cannot draw the style ${code}`)
  );
  return codes.length > 0
    ? `<tspan ${attributes.join(" ")}>${escaped}</tspan>`
    : escaped;
}

function drawPicture() {
  const lines = recordSession().map(splitByStyle);
  const columns = Math.max(
    ...lines.map((line) => line.map((it) => it.text).join("").length),
  );
  const width = Math.ceil(columns * COLUMN_WIDTH) + 2 * PADDING;
  const height = lines.length * LINE_HEIGHT + 2 * PADDING;
  const texts = lines.flatMap((line, i) => {
    if (line.length === 0) return [];
    const y = PADDING + i * LINE_HEIGHT + FONT_SIZE;
    return `<text x="${PADDING}" y="${y}" xml:space="preserve">${
      line.map(drawPiece).join("")
    }</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<!-- Made by "npm run pictures". Do not edit. -->',
    `<title>${TITLE}</title>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${
      height - 1
    }" rx="8" fill="${BACKGROUND}" stroke="${BORDER}"/>`,
    `<g font-family="${FONTS}" font-size="${FONT_SIZE}" fill="${FOREGROUND}">`,
    ...texts,
    "</g>",
    "</svg>\n",
  ].join("\n");
}

export function writePictures() {
  const path = join(ROOT, PICTURE);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, drawPicture());
}

/** Fails unless the picture shows what the example prints today. */
export function checkPictures() {
  const path = join(ROOT, PICTURE);
  if (existsSync(path) && readFileSync(path, "utf8") === drawPicture()) return;
  fail(`${PICTURE} is out of date: run 'npm run pictures', and commit it`);
}
