// Turns a suite of tests/cases/ into checks. It is plain JavaScript, so that
// Node can run the same checks against the built module.

import { deepStrictEqual, ok, strictEqual, throws } from "node:assert";

function checkText(text, mentions = [], omits = []) {
  for (const part of mentions) {
    // An error may be wrapped in the middle of what it should mention.
    const isThere = text.includes(part) ||
      text.replace(/\n +/g, " ").includes(part);
    ok(isThere, `${text}\nlacks ${part}`);
  }
  for (const part of omits) ok(!text.includes(part), `${text}\nholds ${part}`);
}

function checkValues({ values, sources, origins, warnings }, want) {
  const absent = (want.absent ?? []).map((key) => [key, undefined]);
  for (const [key, value] of [...Object.entries(want.values), ...absent]) {
    ok(Object.hasOwn(values, key), `the result lacks ${key}`);
    deepStrictEqual(values[key], value);
  }
  for (const [key, source] of Object.entries(want.sources ?? {})) {
    strictEqual(sources[key], source);
  }
  for (const [key, origin] of Object.entries(want.origins ?? {})) {
    deepStrictEqual(origins[key] ?? null, origin);
  }
  if (want.warns) checkText(warnings.join("\n"), want.warns, want.omits);
  else deepStrictEqual(warnings, []);
}

function checkCase({ formatError, tryParseArgs }, spec, want) {
  const { args, env = {}, config, configs, mentions, omits } = want;
  const got = tryParseArgs(Object.freeze(args), spec, { env, config, configs });
  const kind = want.values ? "values" : want.exit ? "exit" : "error";
  strictEqual(got.kind, kind, `${args}: ${got.error?.message ?? got.kind}`);
  if (kind === "values") return checkValues(got, want);
  if (kind === "exit") {
    strictEqual(got.reason, want.exit);
    return checkText(got.text, mentions, omits);
  }
  const codes = got.error.problems.map(({ code }) => code);
  if (want.error !== "any") strictEqual(got.error.code, want.error);
  if (want.codes) deepStrictEqual(codes, want.codes);
  checkText(formatError(got.error), mentions, omits);
}

/** Returns a named check for each case of a suite. */
export function checksOf(module, { name, spec, specError, cases = [] }) {
  const checks = cases.map((want) => ({
    name: `${name}: ${JSON.stringify(want.args).slice(0, 80)}`,
    check: () => checkCase(module, spec, want),
  }));
  if (!specError) return checks;
  const isExpected = (error) => {
    checkText(error.message, specError);
    return error instanceof module.SpecError;
  };
  const check = () => throws(() => module.checkSpec(spec), isExpected);
  return [{ name, check }, ...checks];
}
