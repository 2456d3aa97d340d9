// Finds the name that a user probably meant.

/** The most edits that still count as a typo. */
const MAX_EDITS = 3;

/** The start of a name ranks between a typo of one edit and one of two. */
const PREFIX_SCORE = 1.5;

/**
 * Counts the insertions, deletions, changes and swaps that turn `a` into `b`.
 * It stops, and returns `Infinity`, once they must be more than `limit`.
 */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let older: number[] = [];
  let previous: number[] = [];
  for (let j = 0; j <= b.length; j++) previous[j] = j;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      row[j] = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? older[j - 2]! + 1 : i + j,
      );
      least = Math.min(least, row[j]!);
    }
    if (least > limit) return Infinity;
    older = previous;
    previous = row;
  }
  return previous[b.length]! > limit ? Infinity : previous[b.length]!;
}

/** Turns `no-cache` into `cache`, `disable-x` into `enable-x`, and so on. */
function withoutNegation(name: string): string {
  return name
    .replace(/^(?:non?[-_]|no|un|in|de|dis(?!able))|[-_]no\b/, "")
    .replace(/^disable/, "enable")
    .replace(/^without/, "with")
    .replace(/^exclude/, "include");
}

/** Whether two names are more alike once the negation of one is removed. */
function areOpposites(a: string, b: string, edits: number): boolean {
  return editDistance(withoutNegation(a), b, edits) < edits ||
    editDistance(a, withoutNegation(b), edits) < edits;
}

/** The parts of a name that turn its meaning round. */
const NEGATION =
  /^(?:no[nt]?|never|off|skip|disabled?|without|exclude|omit|ignore|dry)$/;

/** Splits `tls-skip-verify` or `tlsSkipVerify` into its parts, in lower case. */
function namePartsOf(name: string): string[] {
  return name.split(/[-_.:]|(?<=[^A-Z])(?=[A-Z])|(?=[A-Z][a-z])/)
    .filter(Boolean).map((part) => part.toLowerCase());
}

/** Whether a name starts with `typed` or has all its parts, and has a further part that negates. */
export function addsNegation(typed: string, name: string): boolean {
  const given = namePartsOf(typed);
  const parts = namePartsOf(name);
  if (name.toLowerCase().startsWith(typed.toLowerCase())) {
    return parts.slice(given.length).some((it) => NEGATION.test(it));
  }
  return given.every((it) => parts.includes(it)) &&
    parts.some((it) => NEGATION.test(it) && !given.includes(it));
}

/** Says how far `typed` is from a name: `Infinity` unless it is a typo or the start of it. */
function scoreOf(typed: string, name: string): number {
  const word = typed.toLowerCase();
  const wanted = name.toLowerCase();
  // One edit is allowed for every three letters. A very short name is allowed
  // one edit too, if its first letter is right.
  const allowed = Math.floor(Math.max(wanted.length, word.length) / 3) ||
    (word[0] === wanted[0] ? 1 : 0);
  const edits = editDistance(word, wanted, Math.min(allowed, MAX_EDITS));
  if (edits < Infinity && areOpposites(word, wanted, edits)) return Infinity;
  return word && wanted.startsWith(word)
    ? Math.min(edits, PREFIX_SCORE)
    : edits;
}

/** Whether `typed` is a typo or the start of one of the names. */
export function isNearAny(typed: string, names: Iterable<string>): boolean {
  return [...names].some((name) => scoreOf(typed, name) < Infinity);
}

/**
 * Finds the name that `typed` is a typo or the start of, if there is one. It
 * never returns a name that means the opposite.
 */
export function suggest(
  typed: string,
  names: Iterable<string>,
): string | undefined {
  let best: string | undefined;
  let bestScore = Infinity;
  for (const name of names) {
    const score = scoreOf(typed, name);
    if (score >= bestScore || addsNegation(typed, name)) continue;
    bestScore = score;
    best = name;
  }
  return best;
}

/**
 * Finds a name that has `typed` as a whole part, as `max-depth` has `depth`. It never
 * returns a name such as `skip-tests`, which would do the opposite.
 */
export function findByPart(
  typed: string,
  names: readonly string[],
): string | undefined {
  const joined = (name: string) => `-${namePartsOf(name).join("-")}-`;
  const wanted = joined(typed);
  return names.find((name) =>
    joined(name).includes(wanted) && !addsNegation(typed, name)
  );
}
