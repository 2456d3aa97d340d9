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
    .replace(/^(?:non?[-_]|no|un|in|de|dis(?!able))/, "")
    .replace(/^disable/, "enable")
    .replace(/^without/, "with")
    .replace(/^exclude/, "include");
}

/** Whether two names are more alike once the negation of one is removed. */
function areOpposites(a: string, b: string, edits: number): boolean {
  return editDistance(withoutNegation(a), b, edits) < edits ||
    editDistance(a, withoutNegation(b), edits) < edits;
}

/**
 * Finds the name that `typed` is a typo or the start of, if there is one. It
 * never returns a name that means the opposite.
 */
export function suggest(
  typed: string,
  names: Iterable<string>,
): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let bestScore = Infinity;
  for (const name of names) {
    const wanted = name.toLowerCase();
    // One edit is allowed for every three letters. A very short name is allowed
    // one edit too, if its first letter is right.
    const allowed = Math.floor(Math.max(wanted.length, word.length) / 3) ||
      (word[0] === wanted[0] ? 1 : 0);
    let score = editDistance(word, wanted, Math.min(allowed, MAX_EDITS));
    if (score < bestScore && areOpposites(word, wanted, score)) continue;
    if (word && wanted.startsWith(word)) score = Math.min(score, PREFIX_SCORE);
    if (score < bestScore) {
      bestScore = score;
      best = name;
    }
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
  const partsOf = (name: string) =>
    `-${name.toLowerCase().replace(/[._]/g, "-")}-`;
  const wanted = partsOf(typed);
  return names.find((name) =>
    partsOf(name).includes(wanted) &&
    !/^-(?:no|skip|disable|without|exclude|dry)-/.test(partsOf(name))
  );
}
