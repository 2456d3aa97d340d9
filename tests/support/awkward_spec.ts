import type { Spec } from "../../mod.ts";

/** Lines that roff or Markdown would read as markup. */
export const TEXTS = [
  ".SH starts with a dot",
  "'br starts with an apostrophe",
  'back\\slash \\fB \\" \\n(xx',
  '"quoted" `ticks` ``` ^ ~ --dashes',
  "a | b <i>c</i> *d* _e_ __f__ [g](h) ![i](j) &amp; ~~k~~ $l$",
  "# hash",
  "> quote",
  "===",
  "<div>",
  "Grüße, café",
];

const description = TEXTS.join("\n\n");

/** A spec with those lines in every place where an author's text can stand. */
export const awkward: Spec = {
  name: "odd-one",
  version: '1.0 "beta"',
  description:
    `${description}\n\n- .item\n  - 'nested\n1. one\n\n    .code \\ \`\`\`\n    \ttab`,
  options: {
    mode: {
      description,
      choices: { ".a": "'b", "`": "" },
      env: "MODE",
      global: true,
    },
    list: {
      description: "- first\n- second",
      default: "<*>",
      heading: '.Odd "ones"',
    },
    long: {
      description: `${
        "A long sentence goes on. ".repeat(12)
      }\x1b[1mBold\x1b[0m\x07`,
    },
    bare: {},
    inner: { hidden: true, env: "INNER" },
  },
  commands: {
    ".run": {
      description,
      usage: ".run\n'run",
      examples: [{ command: ".x \\\n  'y'", description }],
      epilog: description,
    },
    plumbing: { hidden: true, commands: { deep: {} } },
  },
  examples: [{ command: "odd-one `a`" }],
  epilog: "  only a block",
};
