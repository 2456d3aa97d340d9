// It is plain JavaScript, so that the compatibility check can use it on Node.

/** The fields of a description whose keys are the author's, and not the format's. */
const BY_KEY = ["options", "positionals", "groups", "commands"];

/**
 * Returns a result of `describeSpec` without the fields that `older` lacks.
 * @param {Record<string, any>} description
 * @param {Record<string, any>} older
 * @returns {Record<string, unknown>}
 */
export function withoutNewFields(description, older) {
  return Object.fromEntries(
    Object.keys(older).map((field) => [
      field,
      BY_KEY.includes(field)
        ? Object.fromEntries(
          Object.entries(description[field]).map(([key, entry]) => [
            key,
            withoutNewFields(entry, older[field][key] ?? entry),
          ]),
        )
        : description[field],
    ]),
  );
}
