// Compares the values that the release and today's module give for an input.
//
// A correction's `remove` returns an input without the one thing that is now read
// differently, or nothing if the input does not have it. What remains must still
// agree with the release, so a correction cannot hide another change in the same
// input. Its `example` must disagree with the release, or it is not needed.
// A correction that changes no value has `addsWarning` in place of `remove`.

import { inspect, isDeepStrictEqual } from "node:util";
import { withoutNewFields } from "../../../tests/support/description.mjs";

/** @import { Correction, Example, Fields, Input, Module } from "./types.d.ts" */

/** @typedef {{ values?: object, sources?: object, origins?: object, warnings?: string[], failure?: string }} Outcome */

/**
 * Returns the values, sources and warnings, or a `failure` that says why there are none.
 * @param {Module} module
 * @param {Example} input
 * @returns {Outcome}
 */
function outcomeOf(module, { spec, args = [], env = {}, config, configs }) {
  try {
    const result = module.tryParseArgs(args, spec, { env, config, configs });
    const { kind, values, sources, origins, warnings, error, reason } = result;
    return kind === "values"
      ? { values, sources, origins, warnings }
      : { failure: `${kind}: ${error?.message ?? reason}` };
  } catch (error) {
    return { failure: `thrown: ${error}` };
  }
}

/**
 * Describes the difference, if the release gave values and `today` gives others.
 * @param {Module} released
 * @param {Module} today
 * @param {Example} input
 * @param {Correction[]} corrections
 */
function differenceFor(released, today, input, corrections = []) {
  const before = outcomeOf(released, input);
  if (before.failure) return;
  const now = outcomeOf(today, input);
  // A warning may be reworded or dropped, but a new one needs a correction.
  const warnings = now.warnings?.filter((text) =>
    !corrections.some((it) => it.addsWarning?.test(text))
  );
  const isSame = isDeepStrictEqual(before, {
    ...now,
    warnings: before.warnings,
  });
  const warnsMore = (warnings?.length ?? 0) > (before.warnings?.length ?? 0);
  if (isSame && !warnsMore) return;
  return inspect({ input, before, now }, {
    depth: null,
    breakLength: Infinity,
  });
}

/**
 * Returns the difference that remains once the corrections are taken out.
 * @param {Module} released
 * @param {Module} today
 * @param {Example} input
 * @param {Correction[]} corrections
 * @returns {string | undefined}
 */
function unexplainedDifference(released, today, input, corrections) {
  const difference = differenceFor(released, today, input, corrections);
  if (!difference) return;
  for (const { remove } of corrections) {
    const rest = remove?.({ args: [], env: {}, ...input }, released);
    if (rest) return unexplainedDifference(released, today, rest, corrections);
  }
  return difference;
}

/**
 * Keeps the inputs that gave values. Throws if too few use some source.
 * @param {Module} released
 * @param {Input[]} inputs
 */
export function inputsWithValues(released, inputs) {
  /** @type {Record<string, number>} */
  const counts = { cli: 0, env: 0, config: 0, default: 0 };
  const kept = inputs.filter((input) => {
    const { sources } = outcomeOf(released, input);
    for (const source of new Set(Object.values(sources ?? {}))) {
      counts[source]++;
    }
    return sources;
  });
  if (!Object.values(counts).every((count) => count >= inputs.length / 200)) {
    throw new Error(`too few inputs use each source: ${inspect(counts)}`);
  }
  return kept;
}

/**
 * Lists the first few inputs whose values have changed with no correction.
 * @param {Module} released
 * @param {Module} today
 * @param {Input[]} inputs
 * @param {Correction[]} corrections
 */
export function findChangedValues(released, today, inputs, corrections) {
  /** @type {string[]} */
  const found = [];
  for (const input of inputs) {
    const difference = unexplainedDifference(
      released,
      today,
      input,
      corrections,
    );
    if (difference && found.push(`a result has changed: ${difference}`) === 3) {
      break;
    }
  }
  return found;
}

/**
 * Lists the corrections that their own example does not justify.
 * @param {Module} released
 * @param {Module} today
 * @param {Correction[]} corrections
 */
export function findUnneededCorrections(released, today, corrections) {
  return corrections.flatMap(({ name, example, remove }) => {
    if (!differenceFor(released, today, example)) {
      return `the correction "${name}" is not needed: its example has not changed`;
    }
    return (remove
        ? remove({ args: [], env: {}, ...example }, released)
        : !differenceFor(released, today, example, corrections))
      ? []
      : `the correction "${name}" does not cover its example`;
  });
}

/**
 * Lists the first spec whose description has lost or changed a released field.
 * @param {Module} released
 * @param {Module} today
 * @param {Input[]} inputs
 */
export function findChangedDescriptions(released, today, inputs) {
  for (const { spec } of inputs.filter((_, i) => i % 20 === 0)) {
    let before;
    try {
      before = released.describeSpec(spec);
    } catch {
      // A command that the line did not enter has a mistake.
      continue;
    }
    const now = withoutNewFields(today.describeSpec(spec), before);
    if (JSON.stringify(before) === JSON.stringify(now)) continue;
    return [`a description has changed: ${inspect(spec, { depth: null })}`];
  }
  return [];
}
